"""The local web page: upload reports, review their findings, and download the documents. See docs/web.md.

Nothing is imported here, because the worker processes import this package and have no use for the web framework.
"""
