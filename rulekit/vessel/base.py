"""What every record of the vessel model shares."""

from typing import Annotated

from pydantic import BaseModel, ConfigDict

from rulekit.problems import Refusal
from rulekit.vessel.fields import text


class Record(BaseModel):
    # Other keys are for rulesets to declare, so they are judged when the rulesets are known.
    model_config = ConfigDict(extra="ignore", defer_build=True)

    def _stated(self, *names: str) -> list[str]:
        return [name for name in names if getattr(self, name) is not None]

    def _check_extent(self) -> None:
        aft, fore = self.__dict__["aft"], self.__dict__["fore"]
        if (aft is None) != (fore is None):
            raise Refusal("has only one end of its extent", "give both `aft` and `fore`")
        if aft is not None and aft > fore:
            raise Refusal("has `aft` forward of `fore`", "x runs forward: swap the two")


class Named(Record):
    name: Annotated[str, text("Its name, by which results and other members refer to it")]
