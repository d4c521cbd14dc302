"""The letterhead's logo, which is stored as text: a small PNG in base 64."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

from qgis.PyQt.QtCore import QBuffer, QByteArray, QSize, Qt
from qgis.PyQt.QtGui import QImage, QImageReader

from ...errors import AddressingError
from ...language import tr

_LARGEST = QSize(700, 260)  # pixels: about 400 to the inch, as it is printed


def read_logo(path: str | Path) -> str:
    """Returns a picture file as a logo to store. A large picture is scaled down."""
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)
    keeping_shape = Qt.AspectRatioMode.KeepAspectRatio
    if bytes(reader.format().data()).startswith(b"svg"):
        reader.setScaledSize(reader.size().scaled(_LARGEST, keeping_shape))
    if (image := reader.read()).isNull():
        text = tr("{name} cannot be read as a picture. Choose a PNG, JPEG or SVG file.")
        raise AddressingError(text.format(name=Path(path).name))
    if image.width() > _LARGEST.width() or image.height() > _LARGEST.height():
        image = image.scaled(_LARGEST, keeping_shape, Qt.TransformationMode.SmoothTransformation)
    return png_text(image)


def png_text(image: QImage) -> str:
    buffer = QBuffer()
    image.save(buffer, "PNG")
    return bytes(buffer.data().toBase64().data()).decode()


@lru_cache(maxsize=1)  # a PDF holds an image once if every page draws the same one
def logo_image(stored: str) -> QImage:
    """Returns the picture, which is null if there is no logo."""
    return QImage.fromData(QByteArray.fromBase64(QByteArray(stored.encode())), "PNG")
