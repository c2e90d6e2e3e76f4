"""Writes programs.csv from the package lists of the Debian system that runs it (after `apt-get update`)."""

import csv
import re
import subprocess
from collections import Counter
from pathlib import Path

COUNT = 300
FACETS = ("use", "works-with", "implemented-in", "interface")
# Tags that read badly as they stand. `x11` always comes with `graphical`.
WORDING = {
    "c": "C", "c++": "C++", "c-sharp": "C#", "objc": "Objective-C", "ocaml": "OCaml", "php": "PHP",
    "ecmascript": "JavaScript", "commandline": "command line", "3d": "3D", "svga": "SVGA", "x11": "graphical",
    "image": "images", "image:raster": "raster images", "image:vector": "vector images", "file": "files",
    "software:source": "source code", "software:package": "packages", "software:running": "processes",
    "archive": "archives", "db": "databases", "3dmodel": "3D models", "logfile": "logs", "font": "fonts",
    "vcs": "version control", "pim": "personal information", "im": "instant messages", "unicode": "Unicode",
    "dtp": "desktop publishing", "biological-sequence": "biological sequences", "monitor": "monitoring",
    "gameplaying": "gaming", "plaintext": "plain text", "postscript": "PostScript", "tex": "TeX",
    "oggvorbis": "Ogg Vorbis", "oggtheora": "Ogg Theora", "iso9660": "ISO 9660", "man": "man pages",
    "info": "Info pages", "diff": "diffs", "docbook": "DocBook", "djvu": "DjVu", "bib": "BibTeX",
    "jpg": "JPEG", "xml:rss": "RSS", "xml:gpx": "GPX", "xml:xslt": "XSLT",
}  # fmt: skip


def packages() -> dict[str, dict[str, str]]:
    listing = subprocess.run(["apt-cache", "dumpavail"], capture_output=True, text=True, check=True).stdout
    stanzas = (
        dict(re.findall(r"^(\S+): (.*(?:\n .*)*)", block, re.MULTILINE)) for block in listing.split("\n\n")
    )
    return {stanza["Package"]: stanza for stanza in stanzas if stanza}


def mentions(everything: dict[str, dict[str, str]]) -> Counter[str]:
    """How many source packages depend on, recommend, suggest or enhance each package."""
    pairs = {
        (named.split()[0].split(":")[0], package.get("Source", name).split()[0])
        for name, package in everything.items()
        for relation in ("Depends", "Recommends", "Suggests", "Enhances")
        for named in re.split("[,|]", package.get(relation, ""))
        if named.strip()
    }
    return Counter(named for named, _ in pairs)


def keywords(package: dict[str, str], facet: str) -> list[str]:
    """A facet's tags in plain words. File formats count among what a program works with."""
    tags = re.findall(rf"(?<![\w-]){facet}(-format)?::([^,\s]+)", package.get("Tag", ""))
    plain = str.capitalize if facet == "implemented-in" else lambda tag: tag.replace("-", " ")
    return sorted(
        {WORDING.get(tag, tag.upper() if suffix else plain(tag)) for suffix, tag in tags if tag != "TODO"}
    )


def main() -> None:
    everything = packages()
    counts = mentions(everything)
    by_source: dict[str, str] = {}
    for name in sorted(everything, key=lambda name: (-counts[name], name)):
        package = everything[name]
        is_program = "role::program" in package.get("Tag", "") and not re.match(
            "lib(?!reoffice)|python3-|sgml-", name
        )
        if is_program and all(keywords(package, facet) for facet in FACETS):
            by_source.setdefault(package.get("Source", name).split()[0], name)
    with Path(__file__).with_name("programs.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["name", "description", "url", "mentions", *FACETS])
        for name in sorted(list(by_source.values())[:COUNT]):
            package = everything[name]
            about = [name, package["Description"].splitlines()[0], package.get("Homepage", ""), counts[name]]
            writer.writerow([*about, *("|".join(keywords(package, facet)) for facet in FACETS)])


if __name__ == "__main__":
    main()
