"""Reads one document in base64 per line, and prints libxml2's verdict on each as a line of JSON.

The tree is written in the notation of dump in reader_test.go.
"""
import base64
import json
import sys

from lxml import etree


class NothingExternal(etree.Resolver):
    def resolve(self, url, public_id, context):
        return self.resolve_string("", context)


def dump(node, out):
    if node.tag is etree.Comment:
        out.append("(!%s)" % (node.text or ""))
    elif node.tag is etree.PI:
        out.append("(?%s %s)" % (node.target, node.text or ""))
    else:
        out.append("(%s%s" % (node.prefix + ":" if node.prefix else "", node.tag))
        for prefix, uri in sorted((p or "", u) for p, u in node.nsmap.items() if u):
            out.append(" #%s=%s" % (prefix, uri))
        for name, value in node.attrib.items():
            out.append(" @%s=%s" % (name, value))
        if node.text:
            out.append("[%s]" % node.text)
        for child in node:
            dump(child, out)
            if child.tail:
                out.append("[%s]" % child.tail)
        out.append(")")


def verdict(data):
    # Namespaces in XML does not ask a reader to check the syntax of a URI, which libxml2 does.
    # With recover, lxml leaves the judging of the log to us.
    parser = etree.XMLParser(recover=True, attribute_defaults=True, resolve_entities=True,
                             no_network=True, collect_ids=False)
    parser.resolvers.add(NothingExternal())
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        return {"Error": str(error)}
    for entry in parser.error_log.filter_from_errors():
        if entry.type_name != "WAR_NS_URI" and entry.domain_name != "VALID":
            return {"Error": "%d:%d: %s" % (entry.line, entry.column, entry.message)}
    out = []
    dump(root, out)
    return {"Tree": "".join(out)}


for line in sys.stdin:
    print(json.dumps(verdict(base64.b64decode(line))))
