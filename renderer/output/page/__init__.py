"""The interactive page: one shell for every kind of figure."""

from renderer.output.page.document import page_html

__all__ = ["page_html"]
