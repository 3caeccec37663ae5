"""The named entities of a batch, as the labels that some formats write beside each word."""

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.structure import labelled_words
from hinshi.support.kernels import Array


def labelled_tokens(batch: Batch) -> tuple[Array, list[str]]:
    """The tokens that are in an entity, and the BIO label of each."""
    named, tokens = batch.entities, batch.tokens
    words = tokens.word_tokens()
    spans = zip(named.starts.tolist(), named.ends.tolist(), named.kinds.tolist(), strict=True)
    labels = labelled_words(spans, [*tokens.offsets[words].tolist(), len(tokens.text)])
    return words[list(labels)], list(labels.values())
