# mypy: allow-subclassing-any, disable-error-code="name-defined"
"""What has changed in https://html.spec.whatwg.org/#tree-construction since html5lib 1.1."""

from __future__ import annotations

from typing import Any, ClassVar

from ...dom.infra import HTML_NS, MATHML_NS, WHITESPACE, ascii_lower
from ._in_body import InBody
from ._revision import IN_HEAD, OLD, Revised
from ._tokenizer import END_TAG, Token
from ._tree import TABLE_PARTS, TEXT_INTEGRATION_POINTS


class _BeforeHtml(OLD.beforeHtml):
    def processStartTag(self, token: Token) -> Any:
        if token["name"] != "html":
            return super().processStartTag(token)
        self.tree.insertRoot(token)
        self.parser.switch_to("beforeHead")
        return None


class _InHead(Revised, OLD.inHead):
    starts: ClassVar = {
        "template": "start_template",
        "command": "startTagOther",
        "meta": "startTagBaseLinkCommand",
    }
    ends: ClassVar = {"template": "end_template"}

    def startTagScript(self, token: Token) -> None:
        super().startTagScript(token)
        self.parser.begin_script()

    def start_template(self, token: Token) -> None:
        self.tree.insertElement(token)
        self.tree.activeFormattingElements.append(None)
        self.parser.framesetOK = False
        self.parser.template_modes.append("inTemplate")
        self.parser.switch_to("inTemplate")

    def end_template(self, token: Token) -> None:
        if not self.tree.is_in_template:
            self.unexpected(token)
            return
        self.tree.openElements.pop_through("template")
        self.tree.clearActiveFormattingElements()
        self.parser.template_modes.pop()
        self.parser.resetInsertionMode()


class _AfterHead(Revised, OLD.afterHead):
    starts: ClassVar = {"template": "startTagFromHead"}


class _Text(Revised, OLD.text):
    def endTagScript(self, token: Token) -> None:
        self.parser.end_script()
        self.parser.phase = self.parser.originalPhase


class _InTable(Revised, OLD.inTable):
    starts: ClassVar = {"template": "as_in_head"}
    ends: ClassVar = {"template": "as_in_head"}

    def clearStackToTableContext(self) -> None:
        self.clear_stack_to("table")

    def processCharacters(self, token: Token) -> None:
        if self.tree.openElements[-1].name in (*TABLE_PARTS, "template"):
            super().processCharacters(token)
        else:
            self.insertText(token)

    processSpaceCharacters = processCharacters

    def insertText(self, token: Token) -> None:
        if token["data"].strip(WHITESPACE):
            self.parser.parseError("unexpected-char-implies-table-voodoo")
        super().insertText(token)

    def startTagTable(self, token: Token) -> Token | None:
        self.unexpected(token)
        if not self.tree.elementInScope("table", "table"):
            return None
        self.endTagTable(token)
        return token

    def startTagForm(self, token: Token) -> None:
        if self.tree.is_in_template:
            self.unexpected(token)
            self.tree.insertElement(token)
            self.tree.openElements.pop()
        else:
            super().startTagForm(token)

    def startTagOther(self, token: Token) -> Any:
        self.parser.parseError("unexpected-start-tag-implies-table-voodoo", {"name": token["name"]})
        self.tree.insertFromTable = True
        again = self.parser.phases["inBody"].processStartTag(token)
        self.tree.insertFromTable = False
        return again


class _InCaption(Revised, OLD.inCaption):
    processSpaceCharacters = OLD.inCaption.processCharacters


class _InColumnGroup(Revised, OLD.inColumnGroup):
    starts: ClassVar = {"template": "as_in_head"}
    ends: ClassVar = {"template": "as_in_head"}

    def ignoreEndTagColgroup(self) -> bool:
        return self.tree.openElements[-1].name != "colgroup"

    def processCharacters(self, token: Token) -> Any:
        return (self.keep_only_spaces if self.ignoreEndTagColgroup() else super().processCharacters)(token)


class _InTableBody(Revised, OLD.inTableBody):
    def clearStackToTableBodyContext(self) -> None:
        self.clear_stack_to("tbody", "tfoot", "thead")


class _InRow(Revised, OLD.inRow):
    def clearStackToTableRowContext(self) -> None:
        self.clear_stack_to("tr")


class _InCell(Revised, OLD.inCell):
    processSpaceCharacters = OLD.inCell.processCharacters


class _InTemplate(Revised):
    starts: ClassVar = {IN_HEAD: "as_in_head"}
    ends: ClassVar = {"template": "as_in_head"}
    _MODES: ClassVar = {
        **dict.fromkeys(("caption", "colgroup", "tbody", "tfoot", "thead"), "inTable"),
        "col": "inColumnGroup",
        "tr": "inTableBody",
        "td": "inRow",
        "th": "inRow",
    }

    def processCharacters(self, token: Token) -> None:
        self.parser.phases["inBody"].processCharacters(token)

    processSpaceCharacters = processCharacters
    endTagOther = Revised.unexpected

    def processEOF(self) -> None:
        """The parser has closed all templates by now, so this is the end of a template's own fragment."""

    def startTagOther(self, token: Token) -> Token:
        mode = self.parser.template_modes[-1] = self._MODES.get(token["name"], "inBody")
        self.parser.switch_to(mode)
        return token


class _InForeignContent(OLD.inForeignContent):
    def _break_out(self, token: Token) -> Any:
        self.parser.parseError("unexpected-html-element-in-foreign-content", {"name": token["name"]})
        stack = self.tree.openElements
        while not (
            stack[-1].namespace == HTML_NS
            or stack[-1].name in TEXT_INTEGRATION_POINTS
            or stack[-1].is_html_integration_point
        ):
            stack.pop()
        phase = self.parser.phase
        return phase.processEndTag(token) if token["type"] == END_TAG else phase.processStartTag(token)

    def processStartTag(self, token: Token) -> Any:
        name, parser = token["name"], self.parser
        if name in self.breakoutElements or (
            name == "font" and token["data"].keys() & {"color", "face", "size"}
        ):
            return self._break_out(token)
        token["namespace"] = parser.adjusted_current_node.namespace
        if token["namespace"] == MATHML_NS:
            parser.adjustMathMLAttributes(token)
        else:
            token["name"] = "feDropShadow" if name == "fedropshadow" else name
            self.adjustSVGTagNames(token)
            parser.adjustSVGAttributes(token)
        parser.adjustForeignAttributes(token)
        if self.tree.insertElement(token).name == "svg script":
            parser.begin_script()
        if token["selfClosing"]:
            token["selfClosingAcknowledged"] = True
            self._close_current()
        return None

    def _close_current(self) -> None:
        if self.tree.openElements[-1].name == "svg script":
            self.parser.end_script()
        else:
            self.tree.openElements.pop()

    def processEndTag(self, token: Token) -> Any:
        name, stack = token["name"], self.tree.openElements
        if name in ("br", "p"):
            return self._break_out(token)
        if len(stack) > 1 and ascii_lower(stack[-1].local_name) == name:
            return self._close_current()
        self.parser.parseError("unexpected-end-tag", {"name": name})
        for node in reversed(stack):
            if node.namespace == HTML_NS:
                break
            if ascii_lower(node.local_name) == name:
                return stack.pop_through(node.name)
        return self.parser.phase.processEndTag(token) if len(stack) > 1 else None


class _InFrameset(Revised, OLD.inFrameset):
    processCharacters = Revised.keep_only_spaces


class _AfterFrameset(Revised, OLD.afterFrameset):
    processCharacters = Revised.keep_only_spaces


class _AfterAfterFrameset(OLD.afterAfterFrameset):
    processCharacters = Revised.keep_only_spaces


class _AfterBody(Revised, OLD.afterBody):
    def processSpaceCharacters(self, token: Token) -> None:
        self.parser.phases["inBody"].processSpaceCharacters(token)


PHASES: dict[str, Any] = {
    **vars(OLD),
    "inBody": InBody,
    "beforeHtml": _BeforeHtml,
    "inHead": _InHead,
    "afterHead": _AfterHead,
    "text": _Text,
    "inTable": _InTable,
    "inCaption": _InCaption,
    "inColumnGroup": _InColumnGroup,
    "inTableBody": _InTableBody,
    "inRow": _InRow,
    "inCell": _InCell,
    "inTemplate": _InTemplate,
    "inForeignContent": _InForeignContent,
    "inFrameset": _InFrameset,
    "afterFrameset": _AfterFrameset,
    "afterAfterFrameset": _AfterAfterFrameset,
    "afterBody": _AfterBody,
}
