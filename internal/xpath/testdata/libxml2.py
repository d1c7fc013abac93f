"""Evaluates XPath with libxml2, for libxml2_test.go.

Reads {documents, namespaces, expressions} as JSON and writes, for each expression, its
results at every element of every document, in document order.
"""
import json
import struct
import sys

from lxml import etree


def describe(value, places):
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return "NaN" if value != value else struct.pack(">d", value + 0.0).hex()
    if isinstance(value, list):
        return " ".join(describe_node(node, places) for node in value)
    return str(value)


def describe_node(node, places):
    if not isinstance(node, str):
        return str(places[node])
    if node.is_attribute:
        return f"{places[node.getparent()]}@{etree.QName(node.attrname).localname}"
    return f"<{node}>"


job = json.load(sys.stdin.buffer)
roots = [etree.fromstring(text) for text in job["documents"]]
places = {node: i for root in roots for i, node in enumerate(root.iter())}
contexts = [element for root in roots for element in root.iter(etree.Element)]
results = []
for source in job["expressions"]:
    try:
        run = etree.XPath(source, namespaces=job["namespaces"])
        results.append([describe(run(context), places) for context in contexts])
    except etree.XPathError as error:
        sys.exit(f"{source}: {error}")
json.dump(results, sys.stdout)
