# mypy: allow-subclassing-any, disable-error-code="name-defined"
"""What has changed in https://html.spec.whatwg.org/#parsing-main-inbody since html5lib 1.1."""

from __future__ import annotations

from typing import ClassVar

from html5lib import constants

from ...dom.infra import HTML_NS, WHITESPACE
from . import edits
from ._revision import IN_HEAD, OLD, Revised
from ._tokenizer import Token
from ._tree import FOREIGN_BOUNDARIES, OpenElement

_SPECIAL = FOREIGN_BOUNDARIES.union(
    {name for namespace, name in constants.specialElements if namespace == HTML_NS},
    "figcaption hgroup keygen main search source summary template track".split(),
) - {"command", "image", "isindex"}


class InBody(Revised, OLD.inBody):
    starts: ClassVar = {
        IN_HEAD: "as_in_head",
        "command isindex": "startTagOther",
        "dialog search": "startTagCloseP",
        "rb rtc": "startTagRpRt",
    }
    ends: ClassVar = {"template": "as_in_head", "search select": "endTagBlock"}

    def processSpaceCharacters(self, token: Token) -> None:
        self.processSpaceCharactersNonPre(token)

    def processCharacters(self, token: Token) -> None:
        if token["data"] != "\0":
            self.tree.reconstructActiveFormattingElements()
            self.tree.insertText(token["data"])
            if self.parser.framesetOK and token["data"].strip(WHITESPACE):
                self.parser.framesetOK = False

    def _open_body(self, token: Token) -> OpenElement | None:
        self.unexpected(token)
        stack = self.tree.openElements
        return stack[1] if len(stack) > 1 and stack[1].name == "body" else None

    def startTagBody(self, token: Token) -> None:
        if (body := self._open_body(token)) and not self.tree.is_in_template:
            self.parser.framesetOK = False
            self.tree.edits.append((edits.ATTRIBUTES, body.number, token["data"]))

    def startTagFrameset(self, token: Token) -> None:
        if (body := self._open_body(token)) and self.parser.framesetOK:
            self.tree.edits.append((edits.MOVE, body.number, None, None))
            self.tree.openElements.pop_through("body")
            self.tree.insertElement(token)
            self.parser.switch_to("inFrameset")

    def startTagPreListing(self, token: Token) -> None:
        self.startTagCloseP(token)
        self.parser.framesetOK = False
        self.parser.skips_newline = True

    def startTagTextarea(self, token: Token) -> None:
        self.parser.parseRCDataRawtext(token, "RCDATA")
        self.parser.framesetOK = False
        self.parser.skips_newline = True

    def startTagForm(self, token: Token) -> None:
        if self.tree.is_in_template:
            self.startTagCloseP(token)
        else:
            super().startTagForm(token)

    def endTagForm(self, token: Token) -> None:
        if self.tree.is_in_template:
            self.endTagBlock(token)
        else:
            super().endTagForm(token)

    def startTagListItem(self, token: Token) -> None:
        self.parser.framesetOK = False
        siblings = ("li",) if token["name"] == "li" else ("dd", "dt")
        for node in reversed(self.tree.openElements):
            if node.name in siblings:
                self.endTagListItem({"name": node.name})
                break
            if node.name in _SPECIAL and node.name not in ("address", "div", "p"):
                break
        self.startTagCloseP(token)

    def startTagRpRt(self, token: Token) -> None:
        if self.tree.elementInScope("ruby"):
            self.tree.generateImpliedEndTags("rtc" if token["name"] in ("rp", "rt") else None)
            if self.tree.openElements[-1].name not in ("ruby", "rtc"):
                self.unexpected(token)
        self.tree.insertElement(token)

    def endTagBr(self, token: Token) -> None:
        super().endTagBr(token)
        self.parser.framesetOK = False

    # A select no longer has insertion modes of its own, and may hold any element.

    def _is_for_select(self) -> bool:
        return bool(self.parser.context and self.parser.context.name == "select")

    def _close_select(self, token: Token) -> bool:
        if is_open := self.tree.elementInScope("select"):
            self.unexpected(token)
            self.tree.openElements.pop_through("select")
        return is_open

    def startTagSelect(self, token: Token) -> None:
        if not self._is_for_select() and not self._close_select(token):
            self.startTagOther(token)
            self.parser.framesetOK = False

    def startTagInput(self, token: Token) -> None:
        self._close_select(token)
        super().startTagInput(token)

    def startTagOpt(self, token: Token) -> None:
        if self.tree.elementInScope("select"):
            self.tree.generateImpliedEndTags("optgroup" if token["name"] == "option" else None)
        elif self.tree.openElements[-1].name == "option":
            self.tree.openElements.pop()
        self.startTagOther(token)

    def startTagHr(self, token: Token) -> None:
        if self.tree.elementInScope("p", "button"):
            self.endTagP(token)
        if self.tree.elementInScope("select"):
            self.tree.generateImpliedEndTags()
        self.startTagParamSource(token)
        self.parser.framesetOK = False

    def endTagOther(self, token: Token) -> None:
        stack = self.tree.openElements
        if stack[-1].name != token["name"]:
            self.unexpected(token)
        for node in reversed(stack) if stack.counts.get(token["name"]) else ():
            if node.name == token["name"]:
                stack.pop_through(node.name)
                return
            if node.name in _SPECIAL:
                return

    def endTagFormatting(self, token: Token) -> None:
        """https://html.spec.whatwg.org/#adoption-agency-algorithm"""
        tree, name = self.tree, token["name"]
        stack, active = tree.openElements, tree.activeFormattingElements
        if stack[-1].name == name and active and active[-1] is stack[-1]:
            stack.pop()
            active.pop()
            return
        if stack[-1].name == name and stack[-1] not in active:
            stack.pop()
            return
        for _ in range(8):
            if not (formatting := tree.elementInActiveFormattingElements(name)):
                self.endTagOther(token)
                return
            if formatting is not stack[-1]:
                self.parser.parseError("adoption-agency-1.3", {"name": name})
            if not formatting.is_open:
                active.remove(formatting)
                return
            if not tree.elementInScope(formatting):
                return
            at = stack.index(formatting)
            block = next((node for node in stack[at:] if node.name in _SPECIAL), None)
            if block is None:
                while formatting.is_open:
                    stack.pop()
                active.remove(formatting)
                return
            self._adopt(formatting, block, stack[at - 1])

    def _adopt(self, formatting: OpenElement, block: OpenElement, ancestor: OpenElement) -> None:
        tree = self.tree
        stack, active = tree.openElements, tree.activeFormattingElements
        last, bookmark = block, formatting
        between = range(stack.index(block) - 1, stack.index(formatting), -1)
        for count, index in enumerate(between, 1):
            node = stack.pop(index)
            if node in active and count > 3:
                active.remove(node)
            elif node in active:
                clone = active[active.index(node)] = tree.copy(node)
                stack.insert(index, clone)
                if last is block:
                    bookmark = clone
                tree.edits.append((edits.MOVE, last.number, clone.number, None))
                last = clone
        tree.edits.append((edits.MOVE, last.number, *tree.place_in(ancestor)))
        clone = tree.copy(formatting)
        tree.edits.append((edits.REPARENT, block.number, clone.number))
        tree.edits.append((edits.MOVE, clone.number, block.number, None))
        active.insert(active.index(bookmark) + 1, clone)
        active.remove(formatting)
        stack.remove(formatting)
        stack.insert(stack.index(block) + 1, clone)
