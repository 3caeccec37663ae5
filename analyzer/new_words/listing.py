"""From a corpus to the lines of a user dictionary."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence

import numpy as np

from hinshi.analyzer.dictionary.catalog import Catalog
from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.analyzer.dictionary.lexicon import Row
from hinshi.analyzer.new_words.costs import is_too_short, priced_rows
from hinshi.analyzer.new_words.lexemes import Lexeme, new_lexemes
from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.files.output.one_tagset import OneTagset, tagset_of_file
from hinshi.corpora.lexical.rows import join_csv, split_csv
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word
from hinshi.support.errors import HinshiError, counted

_SAMPLE_WORDS = 500


def user_dictionary(
    batches: Iterable[Batch], dictionary: str | None, min_count: int, tell: Callable[[str], object]
) -> list[str]:
    """The lines of CSV, with the commonest words first."""
    corpus, tagsets, of_files = list[Tokens](), Counter[Tagset](), OneTagset()
    for batch in filter(len, batches):
        of_files.add(tagset_of_file(batch))
        corpus.append(batch.tokens)
        tagsets[batch.tagset] += len(batch)
    counts = _word_counts(corpus)
    if not counts:
        raise HinshiError("the corpus has no tagged words")
    common = [word for word, _ in counts.most_common(_SAMPLE_WORDS)]
    catalog = _catalog_for(common, tagsets.most_common(1)[0][0], dictionary)
    lacking = sorted(new_lexemes(counts, catalog), key=lambda one: -one.count_in_corpus)
    frequent = [lexeme for lexeme in lacking if lexeme.count_in_corpus >= min_count]
    usable = [lexeme for lexeme in frequent if _can_be_stored(lexeme, catalog.dictionary.charset)]
    plain = [lexeme for lexeme in usable if not _has_formula(lexeme)]
    safe = [lexeme for lexeme in plain if not is_too_short(lexeme.base_form)]
    rows = list(filter(None, priced_rows(safe, corpus, catalog))) if safe else []
    left_out = {
        f"seen under {min_count} times": len(lacking) - len(frequent),
        f"not in {catalog.dictionary.charset}": len(frequent) - len(usable),
        "too short to be safe": len(plain) - len(safe),
        "with a field that a spreadsheet would run": len(usable) - len(plain),
        "found in the wrong places": len(safe) - len(rows),
    }
    lines = [_line(row) for forms in rows for row in forms]
    reasons = ", ".join(f"{count:,} {reason}" for reason, count in left_out.items() if count)
    listed = f"Listed {counted(len(rows), 'word')} that {catalog.dictionary.name} lacks"
    listed += f", in {counted(len(lines), 'form')}"
    tell(f"{listed}; left out: {reasons}." if reasons else f"{listed}.")
    return lines


def _word_counts(corpus: Sequence[Tokens]) -> Counter[Word]:
    counts = Counter[Word]()
    for tokens in corpus:
        numbers, occurrences = np.unique(tokens.which, return_counts=True)
        for number, count in zip(numbers.tolist(), occurrences.tolist(), strict=True):
            if (word := tokens.vocabulary.words[number]).tag:
                counts[word] += count
    return counts


def _catalog_for(words: Sequence[Word], tagset: Tagset, name: str | None) -> Catalog:
    if not (name or tagset.structure or tagset.is_declared):
        cause = f"the corpus is in {f'the {tagset.name}' if tagset.name else 'an unknown'} tagset"
        raise HinshiError(f"{cause}; convert it first, or name its dictionary with --dict")
    catalog = Catalog(Dictionary(name or tagset.dictionary, expected=tagset))
    if catalog.dictionary.is_empty:
        raise HinshiError(
            f"{tagset.name} has no dictionary to add words to; `train costs` makes one"
        )
    found = catalog.dictionary.tagset.name
    if not catalog.knows_most_tags(words) or (tagset.name and found and found != tagset.name):
        raise HinshiError("the corpus is in another tagset than this dictionary", name or "")
    return catalog


def _can_be_stored(lexeme: Lexeme, charset: str) -> bool:
    texts = (form.word.surface + form.word.features for form in lexeme.forms)
    return all(text.encode(charset, "ignore").decode(charset) == text for text in texts)


def _has_formula(lexeme: Lexeme) -> bool:
    """MeCab would take any mark that made a spreadsheet show it as text for a part of the field."""
    fields = (text for form in lexeme.forms for text in split_csv(form.word.features))
    return any(text.lstrip().startswith(("=", "+", "-", "@")) for text in fields)


def _line(row: Row) -> str:
    return f"{join_csv([row.surface])},{row.left},{row.right},{row.cost},{row.features}"
