"""XTbML, the XML form of the tables at mort.soa.org."""

import re
from xml.sax import SAXParseException
from xml.sax.handler import ContentHandler
from xml.sax.xmlreader import AttributesImpl

from defusedxml import DefusedXmlException
from defusedxml.sax import parseString

from problems.tablefiles.limits import TableFileError, check_cells, check_time
from problems.tablefiles.soa import Export, Part

_MAX_DEPTH = 20


def is_xml(text: str) -> bool:
    return re.match(r"\s*<(?:[?!]|[A-Za-z][\w:]*[\s>])", text) is not None


def read_xtbml(text: str) -> Export:
    handler = _Handler()
    # The text is decoded already, so a declared encoding would only mislead the parser.
    text = re.sub(r"^(\s*)<\?xml[^>]{0,200}>", r"\1", text)
    try:
        parseString(text.encode(), handler, forbid_dtd=True)
    except DefusedXmlException:
        raise TableFileError(
            "The file has a document type or entities, which XTbML does not use. "
            "If it is a web page, copy the table from it and paste that instead."
        ) from None
    except SAXParseException as error:
        raise TableFileError(
            f"The XML is broken at line {error.getLineNumber()}: {error.getMessage()}."
        ) from None
    return handler.export


class _Handler(ContentHandler):
    """Keeps only the cells and a few facts, so that no tree of the file is built."""

    def __init__(self) -> None:
        super().__init__()
        self.export, self.part = Export(), Part()
        self.open: list[tuple[str, str]] = []  # each open element, with its attribute t
        self.text: list[str] = []
        self.count = 0

    def startElement(self, name: str, attrs: AttributesImpl) -> None:
        check_time()
        name = name.rpartition(":")[2]
        if not self.open and name.lower() != "xtbml":
            raise TableFileError("The file is XML, but not XTbML. Save the table as CSV or xlsx.")
        if len(self.open) >= _MAX_DEPTH:
            raise TableFileError(f"The XML is nested more than {_MAX_DEPTH} deep.")
        self.count += 1
        check_cells(self.count)
        self.open.append((name, (attrs.get("t") or "").strip()))
        self.text = []
        if name == "Table":
            self.part = Part()
            self.export.parts.append(self.part)
        elif name == "AxisDef":
            self.part.axes.append(attrs.get("id") or "")

    def characters(self, content: str) -> None:
        self.text.append(content)

    def endElement(self, name: str) -> None:
        path = [t for _, t in self.open if t]
        name, text = self.open.pop()[0], "".join(self.text).strip()
        self.text = []
        if name == "Y":
            first, second = [*path, "", ""][:2]
            line = self._locator.getLineNumber()  # type: ignore[attr-defined]
            self.part.cells.append((first, second, text, line))
        elif name == "TableName":
            self.export.name = text
        elif name == "ContentType":
            self.export.content = text
        elif name == "TableDescription":
            self.part.description = text
        elif name == "ScalingFactor":
            self.part.scaling = text
        elif name in ("MinScaleValue", "MaxScaleValue"):
            self.part.bounds.append(text)
