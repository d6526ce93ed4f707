"""Where the question of the large model's download stands."""

from dataclasses import dataclass

HOW_TO_GET_IT_LATER = "To get it later, type in the console: use model default"


@dataclass
class Consent:
    """Kept by a caller who asks the analyst before the large model is downloaded, and then downloads it itself."""

    is_wanted: bool = False
    """Some work has stopped for want of the model, and can be done again after the answer."""
    refusal: str = ""
    """Why there is no model, once the analyst has been asked."""
    is_just_given: bool = False
    """The work that stopped is being done again."""

    def allow_asking_again(self) -> None:
        if not self.is_just_given:
            self.refusal = ""
