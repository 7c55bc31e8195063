"""The exceptions beside ValueError and TypeError, which are for bad input."""


class RejectedError(Exception):
    """The checker read a certificate and refused it. The message names the step and the cause."""


class UndecidedError(Exception):
    """The time or the checker's budget ran out. That says nothing about the answer."""
