"""Reads a PDF back."""

from pypdf import PdfReader


def pages_of(path):
    # pypdf reads a null before each letter of an OpenType font.
    return [" ".join(page.extract_text().replace("\0", "").split()) for page in PdfReader(path).pages]


def text_of(path):
    return " ".join(pages_of(path))


def absent(path, *texts):
    printed = text_of(path)
    return [text for text in texts if text not in printed]
