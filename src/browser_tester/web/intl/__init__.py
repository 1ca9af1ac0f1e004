"""`Intl` and the `toLocale*` methods, on ICU: https://tc39.es/ecma402/

The modules with a leading underscore import ICU, so they load only when a page first needs one.
"""
