"""Mock pages, and where the page went."""

from __future__ import annotations

from ..errors import InvalidArgument
from ..page.documents import Documents, absolute_url
from ..page.downloads import DownloadArtifact, Downloads
from ..page.navigation import LocationNavigation, Navigable
from ..page.popups import Popups
from .queries import Queries
from .vocabulary import query, step


class Navigation(Queries):
    @step
    def set_location_mock_page(self, url: str, html: str) -> None:
        """Show this markup when the page navigates to a URL. A URL without a query answers for any query."""
        if absolute_url(url, self.page.first_source.url) is None:
            raise InvalidArgument(f"set_location_mock_page: {url!r} is not a URL")
        self.environment.service(Documents).mock_pages[url] = html

    @step
    def clear_location_mock_pages(self) -> None:
        """Forget every mock page."""
        self.environment.service(Documents).mock_pages.clear()

    @query
    def take_location_navigations(self) -> list[LocationNavigation]:
        """The navigations that the page asked for since the last call."""
        navigable = self.environment.service(Navigable)
        navigations, navigable.navigations = navigable.navigations, []
        return navigations

    @query
    def location_reload_count(self) -> int:
        """How often the page has asked to reload."""
        return self.environment.service(Navigable).reload_count

    @query
    def take_opened_urls(self) -> list[str]:
        """The URLs that the page opened in other windows since the last call."""
        popups = self.environment.service(Popups)
        urls, popups.urls = popups.urls, []
        return urls

    @query
    def take_downloads(self) -> list[DownloadArtifact]:
        """The files that the page saved since the last call."""
        downloads = self.environment.service(Downloads)
        artifacts, downloads.artifacts = downloads.artifacts, []
        return artifacts
