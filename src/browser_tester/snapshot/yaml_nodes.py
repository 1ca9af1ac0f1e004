"""Reads YAML as nodes that know their line, with every scalar left as text. Steps files use it too."""

from __future__ import annotations

from typing import Any

import yaml

_Loader: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

MAX_DEPTH = 100
# A node takes some hundred bytes, so a file's size alone would not bound its memory.
MAX_NODES = 1_000_000
# How much the aliases of one file may stand for, in nodes and in characters.
MAX_ALIASED_NODES = 1_000_000
MAX_ALIASED_TEXT = 256 * 1024 * 1024

_STARTS = (yaml.SequenceStartEvent, yaml.MappingStartEvent)
_ENDS = (yaml.SequenceEndEvent, yaml.MappingEndEvent)
_MERGE_KEY = "<<"


class YamlProblem(ValueError):
    def __init__(self, line: int, problem: str, column: int = 0) -> None:
        super().__init__(problem)
        self.line = line
        self.column = column


class YamlNode:
    """`value` is a text, a list of nodes, or a dict from text to nodes, whose keys' nodes are in `keys`."""

    __slots__ = ("depth", "is_plain", "keys", "line", "nodes", "text_size", "value")

    def __init__(self, value: Any, line: int, is_plain: bool = False) -> None:
        self.value = value
        self.line = line
        self.is_plain = is_plain
        self.keys: dict[str, YamlNode] = {}
        # With aliases expanded.
        self.nodes, self.depth = 1, 0
        self.text_size = len(value) if isinstance(value, str) else 0

    @property
    def is_empty(self) -> bool:
        """Whether nothing at all was written."""
        return self.is_plain and not self.value


def read_yaml(text: str, max_nodes: int = MAX_NODES) -> YamlNode:
    try:
        return _Composer(max_nodes).compose(text)
    except yaml.MarkedYAMLError as error:
        # An unclosed quote or bracket is noticed far from where it opens.
        is_unclosed = any(word in (error.context or "") for word in ("quoted", "flow", "simple key"))
        mark = error.context_mark if is_unclosed else error.problem_mark
        problem = " ".join(part for part in (error.problem, error.context) if part)
        line, column = (mark.line + 1, mark.column) if mark else (1, 0)
        raise YamlProblem(line, f"this is not YAML: {problem}", column) from None
    except (yaml.YAMLError, UnicodeError):
        match = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, match.start() if match else 0) + 1
        raise YamlProblem(line, r'YAML allows no control character: write "\x1b", in quotes') from None


class _Composer:
    def __init__(self, max_nodes: int) -> None:
        self._max_nodes = max_nodes
        self._anchors: dict[str, YamlNode] = {}
        self._aliased_nodes = self._aliased_text = 0

    def compose(self, text: str) -> YamlNode:
        documents: list[YamlNode] = []
        stack: list[tuple[Any, list[YamlNode]]] = [(None, documents)]
        event: Any
        nodes = 0
        for event in yaml.parse(text, _Loader):
            line, kind = event.start_mark.line + 1, type(event)
            if (
                nodes := nodes + (kind is yaml.ScalarEvent or kind in _STARTS or kind is yaml.AliasEvent)
            ) > self._max_nodes:
                raise YamlProblem(
                    line, f"this file has more than the limit of {self._max_nodes:,} values: split it"
                )
            if getattr(event, "tag", None):
                raise YamlProblem(line, f"{event.tag} is a YAML tag: put text that starts with ! in quotes")
            if kind in _STARTS:
                if len(stack) > MAX_DEPTH:
                    raise YamlProblem(line, f"values are nested more than {MAX_DEPTH} deep")
                stack.append((event, []))
                continue
            if kind is yaml.AliasEvent:
                stack[-1][1].append(self._aliased(str(event.anchor), line))
                continue
            if kind is yaml.ScalarEvent:
                node = YamlNode(event.value, line, not event.style)
            elif kind in _ENDS:
                event, members = stack.pop()
                node = _collection(event, members)
            else:
                continue
            if event.anchor:
                self._anchors[event.anchor] = node
            stack[-1][1].append(node)
        if len(documents) > 1:
            raise YamlProblem(documents[1].line, "a second YAML document starts here: remove its ---")
        return documents[0] if documents else YamlNode("", 1, True)

    def _aliased(self, anchor: str, line: int) -> YamlNode:
        node = self._anchors.get(anchor)
        if node is None:
            raise YamlProblem(line, f"no finished anchor &{anchor} is above: if *{anchor} is text, quote it")
        self._aliased_nodes += node.nodes
        self._aliased_text += node.text_size
        if self._aliased_nodes > MAX_ALIASED_NODES or self._aliased_text > MAX_ALIASED_TEXT:
            limits = f"{MAX_ALIASED_NODES:,} values or {MAX_ALIASED_TEXT >> 20} MB"
            raise YamlProblem(line, f"the aliases expand to more than the limit of {limits}")
        return node


def _collection(start: Any, members: list[YamlNode]) -> YamlNode:
    node = YamlNode(members, start.start_mark.line + 1)
    for member in members:
        node.nodes += member.nodes
        node.text_size += member.text_size
        node.depth = max(node.depth, member.depth + 1)
    if node.depth > MAX_DEPTH:
        raise YamlProblem(node.line, f"values are nested more than {MAX_DEPTH} deep")
    if isinstance(start, yaml.MappingStartEvent):
        node.value = {}
        for key, value in zip(members[::2], members[1::2], strict=True):
            if not isinstance(key.value, str):
                raise YamlProblem(key.line, "a key must be text: put it in quotes")
            if key.value in node.keys:
                first = node.keys[key.value].line
                raise YamlProblem(key.line, f"{key.value!r} is given twice: it is on line {first} too")
            node.keys[key.value], node.value[key.value] = key, value
        if _MERGE_KEY in node.keys and node.keys[_MERGE_KEY].is_plain:
            _merge(node)
    return node


def _merge(node: YamlNode) -> None:
    """https://yaml.org/type/merge.html"""
    key, merged = node.keys.pop(_MERGE_KEY), node.value.pop(_MERGE_KEY)
    for source in merged.value if isinstance(merged.value, list) else [merged]:
        if not isinstance(source.value, dict):
            raise YamlProblem(key.line, "<< takes a mapping, or a list of mappings")
        for name, value in source.value.items():
            node.keys.setdefault(name, source.keys[name])
            node.value.setdefault(name, value)
