"""Runs a Schematron schema on a folder of records, and prints "file, tab, rule id" for each failure.

    engines.py lxml     SCHEMA FOLDER
    engines.py xsltproc SCHEMA FOLDER
    engines.py saxon    SCHEMA FOLDER JAR
    engines.py grammar                      prints the path of the ISO grammar that lxml ships
"""
import subprocess
import sys
import tempfile
from pathlib import Path

from lxml import etree, isoschematron

RESOURCES = Path(isoschematron.__file__).parent / "resources"
SKELETON = RESOURCES / "xsl" / "iso-schematron-xslt1"


def show(name, report):
    for failure in report.iter("{http://purl.oclc.org/dsdl/svrl}failed-assert"):
        print(name, failure.get("id"), sep="\t")


def lxml(schema, folder):
    engine = isoschematron.Schematron(file=schema, store_report=True)
    for file in Path(folder).iterdir():
        engine.validate(etree.parse(str(file)))
        show(file.name, engine.validation_report)


def xsltproc(schema, folder):
    with tempfile.TemporaryDirectory() as work:
        sheet = f"{work}/rules.xsl"
        subprocess.run(["xsltproc", "-o", sheet, SKELETON / "iso_svrl_for_xslt1.xsl", schema], check=True)
        for file in Path(folder).iterdir():
            show(file.name, etree.fromstring(subprocess.check_output(["xsltproc", "--nonet", sheet, file])))


def saxon(schema, folder, jar):
    # Debian has only the XSLT 1 skeleton. It copies expressions as they are, and version="2.0"
    # makes Saxon run them without its XPath 1.0 compatibility.
    tree = etree.parse(schema)
    tree.getroot().set("queryBinding", "xslt")
    sheet = isoschematron.iso_svrl_for_xslt1(isoschematron.iso_abstract_expand(tree))
    sheet.getroot().set("version", "2.0")
    with tempfile.TemporaryDirectory() as work:
        sheet.write(f"{work}/rules.xsl")
        reports = Path(work, "reports")
        reports.mkdir()
        subprocess.run(["java", "-XX:TieredStopAtLevel=1", "-cp", jar, "net.sf.saxon.Transform", "-warnings:silent",
                        f"-xsl:{work}/rules.xsl", f"-s:{folder}", f"-o:{reports}"], check=True)
        for file in Path(folder).iterdir():
            show(file.name, etree.parse(str(reports / file.name)))


def grammar():
    print(RESOURCES / "rng" / "iso-schematron.rng")


COMMANDS = {"lxml": lxml, "xsltproc": xsltproc, "saxon": saxon, "grammar": grammar}

command, *arguments = sys.argv[1:]
COMMANDS[command](*arguments)
