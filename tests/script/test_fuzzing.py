from support.fuzzing import Fuzzer


def test_no_python_exception_escapes_from_a_binding():
    assert Fuzzer(seed=1).run(share=0.15) == {}
