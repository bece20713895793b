"""What a reviewer decided about a finding. It is kept apart from the Result, which holds only the machine's work."""

from collections.abc import Mapping
from typing import Literal

from pydantic import BaseModel, ConfigDict

Ruling = Literal["accepted", "dismissed"]


class Decision(BaseModel):
    """``finding`` is a ``Finding.id``, so a decision outlasts a new check of the same report."""

    model_config = ConfigDict(frozen=True, defer_build=True)

    finding: str
    ruling: Ruling
    reason: str = ""


# By finding id. A finding that is absent has not been decided.
Decisions = Mapping[str, Decision]
