"""PDF through CairoSVG, the one writer that needs a system library."""

from pathlib import Path

from renderer.errors import OutputError
from renderer.output.options import Options, Progress
from renderer.scene import Figure

_NO_CAIRO = """PDF needs the Cairo library, which was not found; every other format works without it
  Debian or Ubuntu: sudo apt install libcairo2. Fedora: sudo dnf install cairo. macOS: brew install cairo.
  Windows, or any system with conda: conda install -c conda-forge cairo."""


def write_pdf(figure: Figure, path: Path, options: Options, progress: Progress) -> None:
    try:
        from renderer.output.pdf.pages import pdf_bytes
    except OSError as error:
        raise OutputError(_NO_CAIRO) from error
    path.write_bytes(pdf_bytes(figure, options, progress))
