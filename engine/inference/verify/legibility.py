"""Whether an assessor can take in a check's condition as one sentence."""

import ast

from ...model.text import Text
from ..language.expressions import syntax_tree

_MOST_TESTS = 3
_REMEDY = Text("；请把其中一部分定义为带名称的事实", "; give a part of it a fact of its own, with a label")


def why_illegible(condition: str) -> Text | None:
    nodes = list(ast.walk(syntax_tree(condition)))
    tests = 1 + sum(len(node.values) - 1 for node in nodes if isinstance(node, ast.BoolOp))
    if tests > _MOST_TESTS:
        cause = Text("含 {tests} 项判断，多于 {most} 项", "it joins {tests} tests, and {most} is the most")
        return cause.fill(tests=tests, most=_MOST_TESTS) + _REMEDY
    for call in (node for node in nodes if isinstance(node, ast.Call)):
        function = ast.unparse(call.func)
        if function in ("first", "present"):
            return Text("用到了 {function}()", "it uses {function}()").fill(function=function) + _REMEDY
        if function in ("known", "count") and not all(map(_is_one_fact, call.args)):
            cause = Text("{function}() 的参数不是单个事实", "{function}() is of more than a fact")
            return cause.fill(function=function) + _REMEDY
    return None


def _is_one_fact(node: ast.expr) -> bool:
    if isinstance(node, ast.Call):
        return ast.unparse(node.func) in ("reported", "unexplained")
    return isinstance(node, ast.Name | ast.Attribute)
