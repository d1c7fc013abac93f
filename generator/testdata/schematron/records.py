"""Fills a folder with records for the engines. Both commands read file names from standard input.

    records.py copy   FOLDER               each well-formed file, as UTF-8 and without its DOCTYPE
    records.py mutate FOLDER SEED COUNT    COUNT files, each a source with a few random changes
"""
import copy
import random
import sys
from pathlib import Path

from lxml import etree

ODD = ["", " ", "\n", "0", "2", "+1", "-1.5", "yes", "it's \"so\"", "a|b", "|", "İ", "ΟΔΟΣ", "1900-02-29"]
NAMESPACES = ["", "{urn:other}", "{http://www.loc.gov/METS/}"]
# A change that does not suit its element misspells the element's text instead.
CHANGES = ["remove", "repeat", "nest", "blank", "remove attribute", "misspell attribute", "copy attributes",
           "rename", "misspell", "misspell"]


def sources():
    for name in sys.stdin.read().splitlines():
        try:
            yield Path(name), etree.parse(name).getroot()
        except etree.XMLSyntaxError:
            continue


def save(root, path):
    path.write_bytes(etree.tostring(root, encoding="utf-8"))


def misspell(rng, text):
    at = rng.randrange(len(text) + 1)
    added_or_replaced = text[:at] + rng.choice("0123456789-+:./ TZX@,") + text[at + rng.randrange(2):]
    dropped = text[:at] + text[at + 1:]
    return rng.choice([added_or_replaced, dropped, text.swapcase(), f" {text}\n", rng.choice(ODD)])


def change(rng, root):
    elements = list(root.iter(etree.Element))
    target, other = rng.choice(elements), rng.choice(elements)
    parent = target.getparent()
    kind = rng.choice(CHANGES)
    if kind == "remove" and parent is not None:
        parent.remove(target)
    elif kind == "repeat" and parent is not None:
        target.addnext(copy.deepcopy(target))
    elif kind == "nest":
        target.insert(0, copy.deepcopy(other))
    elif kind == "blank":
        for element in target.iter(etree.Element):
            element.text = element.tail = " "
    elif kind == "remove attribute" and target.attrib:
        del target.attrib[rng.choice(target.keys())]
    elif kind == "misspell attribute" and target.attrib:
        name = rng.choice(target.keys())
        target.set(name, misspell(rng, target.get(name)))
    elif kind == "copy attributes":
        target.attrib.update(other.attrib)
    elif kind == "rename":
        target.tag = rng.choice([other.tag, rng.choice(NAMESPACES) + etree.QName(target).localname])
    else:
        target.text = misspell(rng, target.text or "")


def keep_headers_plain(root):
    """An OAI-PMH header holds only its own simple elements, never a record."""
    for child in root.xpath("//oai:header/*[* or not(self::oai:*)]", namespaces={"oai": "http://www.openarchives.org/OAI/2.0/"}):
        child.getparent().remove(child)


def main(command, folder, seed=0, count=0):
    found = list(sources())
    if command == "copy":
        for i, (path, root) in enumerate(found):
            save(root, Path(folder, f"{i}-{path.stem}.xml"))
    rng = random.Random(int(seed))
    for i in range(int(count)):
        root = copy.deepcopy(rng.choice(found)[1])
        for _ in range(rng.randint(1, 8)):
            change(rng, root)
        keep_headers_plain(root)
        save(root, Path(folder, f"mutant-{i}.xml"))


main(*sys.argv[1:])
