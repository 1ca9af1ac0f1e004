"""Images and blobs: loading from the network, `canvas.toBlob` and `createImageBitmap`."""

from __future__ import annotations

from typing import TypedDict

from ..dom.scope import GlobalScope
from ..html.canvas.element import HTMLCanvasElement
from ..html.canvas.pixels import ImageBitmap, ImageData
from ..html.elements.image import HTMLImageElement
from ..html.file_headers import image_size
from ..html.resources import FETCHERS
from ..script.exceptions import DOMException
from ..script.idl import UnsignedLong, extends, method
from ..script.values import Callback, JsObject, JsRangeError, JsTypeError, Promise
from .blob import Blob
from .network import HttpRequest, Network, NetworkError


def _fetch(scope: GlobalScope, url: str, destination: str) -> bytes | None:
    try:
        reply = scope.environment.service(Network).send(HttpRequest(url, destination=destination))
    except NetworkError:
        return None
    return reply.body if 200 <= reply.status < 300 else None


FETCHERS.append(_fetch)


@extends(HTMLCanvasElement)
class _CanvasBlobs(HTMLCanvasElement):
    @method
    def to_blob(self, callback: Callback, type: str = "image/png") -> None:
        image = self.encode(type)
        if self.scope is not None:
            self.scope.queue_task(lambda: callback(image and Blob(image[1], image[0])))


class ImageBitmapOptions(TypedDict, total=False):
    resize_width: UnsignedLong
    resize_height: UnsignedLong


@extends(GlobalScope)
class _Bitmaps(GlobalScope):
    @method
    def create_image_bitmap(
        self, image: Blob | HTMLImageElement | HTMLCanvasElement | ImageData | ImageBitmap, *rest: object
    ) -> Promise[ImageBitmap]:
        """`rest` is an optional rectangle to cut out, then optional options."""
        if len(rest) not in (0, 1, 4, 5):
            raise JsTypeError("createImageBitmap takes 1, 2, 5 or 6 arguments.")
        if isinstance(image, Blob | HTMLImageElement):
            size = image_size(image.data) if isinstance(image, Blob) else image.natural_size
        else:
            size = (image.width, image.height)
        crop = [abs(self.realm.convert(self.realm.to_js(side), int)) for side in rest[2:4]]
        if 0 in crop:
            raise JsRangeError("The crop rect width or height is 0.")
        given = rest[-1] if len(rest) % 4 else None
        options = given.convert(ImageBitmapOptions) if isinstance(given, JsObject) else {}
        if size is None or 0 in (*size, *options.values()):
            raise DOMException("The source image could not be decoded.", "InvalidStateError")
        width, height = crop or size
        new_width, new_height = options.get("resize_width", 0), options.get("resize_height", 0)
        if new_width or new_height:
            width, height = (
                new_width or -(-width * new_height // height),
                new_height or -(-height * new_width // width),
            )
        promise: Promise[ImageBitmap] = Promise()
        self.queue_task(lambda: promise.resolve(ImageBitmap(width, height)))
        return promise
