"""Which model a text is read with, and loading it when it is first needed."""

from pathlib import Path
from threading import Lock

from via_tui.engine.base.errors import ConsentError, ModelError
from via_tui.engine.base.messages import listed
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.encoder import model_files
from via_tui.engine.encoder.consent import HOW_TO_GET_IT_LATER, Consent
from via_tui.engine.encoder.model import Model
from via_tui.engine.encoder.model_files import ModelFiles
from via_tui.engine.encoder.own_models import ENGLISH_MODEL, MULTILINGUAL_MODEL, OwnModel
from via_tui.engine.language import Language

NONE = "none"
"""What names no model."""


class ModelChoice:
    """Which model to use: a folder, NONE, or by default VIA's `own`. It is loaded when it is first needed."""

    def __init__(
        self, named: Path | str | None = None, own: OwnModel = ENGLISH_MODEL, consent: Consent | None = None
    ) -> None:
        self.named, self.own, self._consent = named, own, consent
        self._model: Model | None = None
        self._is_tried, self._lock = named == NONE, Lock()
        self.failure = ""
        """Why the model could not be loaded, if that was tried."""

    @property
    def awaits_consent(self) -> bool:
        """Whether the analyst must be asked before any work that needs the model."""
        if not self._consent or self._consent.refusal or self.named or self._is_tried:
            return False
        return self._consent.is_wanted or not model_files.seems_downloaded(self.own)

    def problem(self, consequence: str) -> str:
        """Why there is no model though one was wanted, what follows from that, and the remedy. Empty if all is well."""
        return f"{self.failure} {consequence} {self._remedy}" if self.failure else ""

    @property
    def _remedy(self) -> str:
        if self.named:
            return "Without --model, VIA uses its own."
        if self._consent:
            return HOW_TO_GET_IT_LATER
        return (
            f"To get it, draft again later, or put {listed(self.own.digests)} of {self.own.name} on Hugging Face"
            " in a folder and name that with --model."
        )

    def edition(self, progress: Progress = quietly) -> str:
        """Empty if there is no model. VIA's own is not loaded for this, since the cache may have all its results."""
        if not (self.named or self._is_tried) and model_files.seems_downloaded(self.own):
            return self.own.edition
        return model.edition if (model := self.load(progress)) else ""

    def load(self, progress: Progress = quietly) -> Model | None:
        with self._lock:
            if not self._is_tried:
                try:
                    self._model = Model(self._files(progress))
                except ConsentError:
                    raise
                except ModelError as error:
                    self.failure = str(error)
                self._is_tried = True
        return self._model

    def require(self, progress: Progress = quietly) -> Model:
        if not (model := self.load(progress)):
            raise ModelError(self.problem("So no passage could be read by its meaning."))
        return model

    def _files(self, progress: Progress) -> ModelFiles:
        if self.named:
            return model_files.in_folder(Path(self.named))
        if not self._consent:
            return model_files.download(progress, self.own)
        if files := model_files.already_downloaded(self.own):
            return files
        if self._consent.refusal:
            raise ModelError(self._consent.refusal)
        self._consent.is_wanted = True
        raise ConsentError(f"That needs {self.own.title}, which has yet to be downloaded.")


class Models:
    """What the analyst has named, for a text in any language. The language may change while VIA runs."""

    def __init__(self, named: Path | str | None = None, consent: Consent | None = None) -> None:
        self.consent = consent
        self._english, self._other = ModelChoice(named), ModelChoice(named, MULTILINGUAL_MODEL, consent)

    def for_language(self, language: Language) -> ModelChoice:
        return self._english if language.is_english else self._other
