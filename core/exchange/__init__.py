"""Moving documents between files and projects."""

from core.exchange.reading import read, read_with
from core.exchange.writing import write, write_with
from core.formats.account import Account
from core.formats.source import ReadOptions
from core.formats.target import WriteOptions

__all__ = ["Account", "ReadOptions", "WriteOptions", "read", "read_with", "write", "write_with"]
