"""Where the standard leaves a result to the engine, ours is V8's."""

from browser_tester import Harness

RANDOM = "let seed = 7; const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;"
MESSAGE = "const message = (run) => { try { run(); } catch (error) { return error.message; } };"


def test_an_inconsistent_comparator_gives_the_same_order(js):
    assert js(
        RANDOM
        + """
        const shuffled = (length) => {
          seed = length;
          const list = Array.from({ length }, (_, i) => i).sort(() => random() - 0.5);
          return list.reduce((sum, item) => (sum * 31 + item) % 997, 0);
        };
        return [[5, 15, 16, 64, 65, 129, 1000].map(shuffled), [3, 1, 2].toSorted((a, b) => a > b)];"""
    ) == [[317, 815, 122, 833, 779, 753, 467], [3, 1, 2]]


def test_sorting_is_stable_and_puts_undefined_and_holes_last(js):
    assert js(
        RANDOM
        + """
        const rows = Array.from({ length: 3000 }, (_, i) => [(random() * 50 + (i % 300)) | 0, i]);
        rows.sort((a, b) => a[0] - b[0]);
        const sparse = [3, , undefined, 1].sort((a, b) => a - b);
        return [rows.every((row, i) => !i || (rows[i - 1][0] - row[0] || rows[i - 1][1] - row[1]) < 0),
                Object.entries(sparse).join(" "), [10, 9].sort(), thrown(() => [].sort(1))];"""
    ) == [True, "0,1 1,3 2,", [10, 9], "TypeError"]


def test_the_last_digit_in_another_radix(js):
    texts = js("return [0.123456789.toString(36), (-255.5).toString(16), 1e21.toString(7), NaN.toString(2)]")
    assert texts == ["0.4fzzzxjylrx", "-ff.8", "5135235413265003022600000", "NaN"]


def test_messages_about_bad_input(js):
    assert js(
        MESSAGE
        + r"""
        const texts = ["", "{a:1}", "[1,\n2 3]", "Hello world",
        "[1,2,3,4,5,6,7,8,9,x,1,2,3,4,5,6]", '"\\x"', undefined];
        return [...texts.map((text) => message(() => JSON.parse(text))), message(() => new RegExp("(", "g")),
                message(() => RegExp("a", "gg")), message(() => decodeURIComponent("%")),
                message(() => BigInt("x")), message(() => new Date(NaN).toISOString())];"""
    ) == [
        "Unexpected end of JSON input",
        "Expected property name or '}' in JSON at position 1 (line 1 column 2)",
        "Expected ',' or ']' after array element in JSON at position 6 (line 2 column 3)",
        "Unexpected token 'H', \"Hello world\" is not valid JSON",
        "Unexpected token 'x', ...\"5,6,7,8,9,x,1,2,3,4,\"... is not valid JSON",
        "Bad escaped character in JSON at position 2 (line 1 column 3)",
        '"undefined" is not valid JSON',
        "Invalid regular expression: /(/g: Unterminated group",
        "Invalid flags supplied to RegExp constructor 'gg'",
        "URI malformed",
        "Cannot convert x to a BigInt",
        "Invalid time value",
    ]


def test_functions_that_the_engine_lacks(js):
    assert js(
        """
        const target = {}, pattern = /a/;
        Error.captureStackTrace(target);
        class Mine extends RegExp {}
        return [legacy, typeof target.stack, await Array.fromAsync([1, Promise.resolve(2)], (x) => x * 2),
                RegExp(pattern) === pattern, pattern.constructor === RegExp,
                new Mine("a") instanceof Mine];""",
        "<script>/(y+)-(M+)/.test('on yyyy-MM');"
        "var legacy = [RegExp.$1, RegExp.$3, RegExp.leftContext]</script>",
    ) == [["yyyy", "", "on "], "string", [2, 4], True, True, True]


def test_an_undeclared_name_is_shown_without_quotes(js):
    assert (
        js("try { nothing; } catch (error) { return `${error}`; }")
        == "ReferenceError: nothing is not defined"
    )


def test_an_error_in_a_replaced_function_points_at_the_page():
    page = Harness.from_html("<script>\nJSON.parse('{')</script>", script_errors="collect")
    assert [error.line for error in page.take_script_errors()] == [2]
