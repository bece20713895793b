"""What other chapters say of the people, the waters and the ground around the site, paired with the grounds of E."""

from ....forms import Form
from ...outline import Topic
from ...survey import Survey


def is_of_the_past(form: Form, survey: Survey, index: int) -> bool:
    """An impact assessment's words on the earlier plant may be about another site. A plan has no such part."""
    return form.pack == "hj169-2018" and survey.outline.contexts[index].topic is Topic.EXISTING
