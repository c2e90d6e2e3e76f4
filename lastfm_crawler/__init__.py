"""The trend map paper's crawl of last.fm, as dated snapshots."""
