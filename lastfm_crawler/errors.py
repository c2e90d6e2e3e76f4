"""Why a crawl ends early. No message ever holds the key, or an address that does."""


class CrawlError(Exception):
    """The crawl can't go on now, but may later."""

    status = 1


class UsageError(CrawlError):
    """Trying again is no use until the user changes something."""

    status = 2


class FaultyReplyError(CrawlError):
    """One request keeps failing, though the service answers."""
