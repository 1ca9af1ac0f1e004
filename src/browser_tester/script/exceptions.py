"""https://webidl.spec.whatwg.org/#idl-DOMException"""

from __future__ import annotations

from .idl import PlatformObject, Readonly, attribute, constructor, interface
from .values import ScriptException

# Legacy code, constant, and the error name if one still has that code.
_LEGACY_CODES = """
1 INDEX_SIZE_ERR IndexSizeError
2 DOMSTRING_SIZE_ERR -
3 HIERARCHY_REQUEST_ERR HierarchyRequestError
4 WRONG_DOCUMENT_ERR WrongDocumentError
5 INVALID_CHARACTER_ERR InvalidCharacterError
6 NO_DATA_ALLOWED_ERR -
7 NO_MODIFICATION_ALLOWED_ERR NoModificationAllowedError
8 NOT_FOUND_ERR NotFoundError
9 NOT_SUPPORTED_ERR NotSupportedError
10 INUSE_ATTRIBUTE_ERR InUseAttributeError
11 INVALID_STATE_ERR InvalidStateError
12 SYNTAX_ERR SyntaxError
13 INVALID_MODIFICATION_ERR InvalidModificationError
14 NAMESPACE_ERR NamespaceError
15 INVALID_ACCESS_ERR InvalidAccessError
16 VALIDATION_ERR -
17 TYPE_MISMATCH_ERR TypeMismatchError
18 SECURITY_ERR SecurityError
19 NETWORK_ERR NetworkError
20 ABORT_ERR AbortError
21 URL_MISMATCH_ERR URLMismatchError
22 QUOTA_EXCEEDED_ERR QuotaExceededError
23 TIMEOUT_ERR TimeoutError
24 INVALID_NODE_TYPE_ERR InvalidNodeTypeError
25 DATA_CLONE_ERR DataCloneError
"""
_ROWS = [line.split() for line in _LEGACY_CODES.strip().splitlines()]
_CODES = {name: int(code) for code, _, name in _ROWS if name != "-"}


@interface(exposed="all")
class DOMException(PlatformObject, ScriptException):
    message: Readonly[str]
    name: Readonly[str]

    @constructor
    def __init__(self, message: str = "", name: str = "Error") -> None:
        super().__init__(f"{name}: {message}")
        self.message = message
        self.name = name

    @attribute
    def code(self) -> int:
        return _CODES.get(self.name, 0)


for _code, _constant, _ in _ROWS:
    setattr(DOMException, _constant, int(_code))
    DOMException.__annotations__[_constant] = "Constant"
