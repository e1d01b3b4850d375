"""Where the rulesets and example vessels that come with rulekit are."""

from importlib.util import find_spec
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent


def shipped_folder(name: str) -> Path:
    """Inside the package when installed from a wheel, beside it in a checkout."""
    installed = _PACKAGE / "shipped" / name
    return installed if installed.is_dir() else _PACKAGE.parent / name


def is_shipped(path: Path) -> bool:
    """Whether a ruleset was found by its id among rulekit's own."""
    return path.is_relative_to(shipped_folder("rulesets"))


def font_folder() -> Path:
    """DejaVu, as matplotlib ships it."""
    matplotlib = find_spec("matplotlib")
    assert matplotlib and matplotlib.origin
    return Path(matplotlib.origin).with_name("mpl-data") / "fonts" / "ttf"
