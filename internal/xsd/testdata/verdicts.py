"""Prints libxml2's verdicts on real records and on seeded mutations of them, a line of JSON each.

The job comes as JSON on standard input; libxml2_test.go describes it.
"""
import copy
import json
import pathlib
import random
import sys

from lxml import etree

XS = "http://www.w3.org/2001/XMLSchema"
BLANKS = ["", " "]
ODD_VALUES = ["x", "two words", "0", "-1", "7", "1.5", "true", "2001-02-03", "2001-02-30", "1999", "en", "a:b", "yes"]


def load_schema(paths):
    """Joins schema files by importing each."""
    joined = etree.Element(f"{{{XS}}}schema", nsmap={"xs": XS})
    for path in paths:
        namespace = etree.parse(path).getroot().get("targetNamespace")
        etree.SubElement(joined, f"{{{XS}}}import", namespace=namespace, schemaLocation=pathlib.Path(path).as_uri())
    return etree.XMLSchema(joined)


def records(path, tag):
    """Returns the outermost elements with the tag, each as a document of its own."""
    try:
        root = etree.parse(path).getroot()
    except etree.XMLSyntaxError:
        return []
    outermost = [e for e in root.iter(tag) if next(e.iterancestors(tag), None) is None]
    return [etree.fromstring(etree.tostring(e, with_tail=False)) for e in outermost]


# Each mutation changes e, an element below the root. other is any element of the record.

def drop(e, other, rng):
    e.getparent().remove(e)


def double(e, other, rng):
    e.addnext(copy.deepcopy(e))


def swap(e, other, rng):
    siblings = e.getparent()
    siblings.insert(rng.randrange(len(siblings)), e)


def move(e, other, rng):
    if other is not e and e not in other.iterancestors():
        other.insert(rng.randint(0, len(other)), e)


def rename(e, other, rng):
    e.tag = rng.choice([other.tag, e.tag + "x", "{urn:other}" + etree.QName(e).localname])


def add_text(e, other, rng):
    e.tail = "stray"


def empty(e, other, rng):
    del e[:]
    e.text = None


def change_value(e, other, rng):
    e.text = rng.choice(ODD_VALUES + BLANKS)


def add_attribute(e, other, rng):
    name, value = rng.choice(other.items() or [("unknown", "x")])
    e.set(name, value)


def drop_attribute(e, other, rng):
    if e.keys():
        del e.attrib[rng.choice(e.keys())]


def change_attribute(e, other, rng):
    # Blank and padded values are not tried, since libxml2 departs from the standard there:
    # it allows an empty IDREFS, and refuses a space after a date.
    if e.keys():
        name = rng.choice(e.keys())
        e.set(name, rng.choice(ODD_VALUES + [e.get(name).upper()]))


MUTATIONS = [drop, double, swap, move, rename, add_text, empty, change_value, add_attribute, drop_attribute, change_attribute]


def mutate(record, rng):
    """Returns a changed copy of a record, and what was done."""
    changed = copy.deepcopy(record)
    elements = list(changed.iter(etree.Element))
    # The name is picked first, so that a rare element is changed as often as a common one.
    tag = rng.choice(sorted({e.tag for e in elements[1:]}))
    e = rng.choice([e for e in elements[1:] if e.tag == tag])
    mutation = rng.choice(MUTATIONS)
    done = f"{mutation.__name__} of {etree.QName(e).localname} on line {e.sourceline}"
    mutation(e, rng.choice(elements), rng)
    return changed, done


def repair(record, schema):
    """Returns a copy of a record without the elements that the schema refuses."""
    repaired = copy.deepcopy(record)
    while not schema.validate(repaired):
        prefixes = {e.prefix: e.nsmap[e.prefix] for e in repaired.iter(etree.Element) if e.prefix}
        at_fault = repaired.xpath(schema.error_log[0].path, namespaces=prefixes)[0]
        at_fault.getparent().remove(at_fault)
    return repaired


def report(name, record, schemas):
    """Prints the first error by each schema."""
    text = etree.tostring(record, encoding="unicode")
    reread = etree.fromstring(text)
    errors = ["" if schema.validate(reread) else schema.error_log[0].message for schema in schemas]
    print(json.dumps({"Name": name, "XML": text, "Errors": errors}))


def main():
    job = json.load(sys.stdin)
    schemas = [load_schema(paths) for paths in job["Schemas"]]
    real = []
    for path in job["Files"]:
        for number, record in enumerate(records(path, job["Tag"]), 1):
            name = f"{path}, record {number}"
            report(name, record, schemas)
            real.append((name, record))

    # Only valid records are changed, since a second fault seldom changes a verdict.
    valid = [(name, record) for name, record in real if schemas[-1].validate(record) and record.find("*") is not None]
    if not valid:
        valid = [(name + ", repaired", repair(record, schemas[-1])) for name, record in real]
    # Small ones are picked more often, which gives more mutations in the same time.
    rng = random.Random(job["Seed"])
    weights = [1 / len(etree.tostring(record)) for _, record in valid]
    for name, record in rng.choices(valid, weights, k=job["Mutations"]):
        changed, done = mutate(record, rng)
        report(f"{name}, after {done}", changed, schemas)


main()
