"""What words mean in other texts, so that a rare one starts near its synonyms. See README.md for their source."""

from importlib.util import find_spec
from pathlib import Path

import numpy as np
from spacy.vocab import Vocab

SIZE = 160
SPREAD = 0.25


def vectors_of(features):
    """A row for each feature: English words in the first half of the columns, Chinese characters in the second."""
    words = [feature[1:] if feature.startswith("=") else "" for feature in features]
    english = [word if word.isascii() else "" for word in words]
    chinese = ["" if word.isascii() else word for word in words]
    return np.hstack([looked_up(english, "en_core_web_lg"), looked_up(chinese, "zh_core_web_md")])


def looked_up(words, package):
    vocabulary = Vocab().from_disk(next(Path(find_spec(package).origin).parent.glob("*/vocab")))
    known = [row for row, word in enumerate(words) if word and vocabulary.has_vector(word)]
    found = np.stack([vocabulary.get_vector(words[row]) for row in known])
    found /= np.linalg.norm(found, axis=1, keepdims=True)
    # The main components, made nearly alike in size: the largest tell little more than how common a word is.
    components, sizes, _ = np.linalg.svd(found - found.mean(0), full_matrices=False)
    reduced = components[:, :SIZE] * sizes[:SIZE] ** 0.3
    vectors = np.zeros((len(words), SIZE), np.float32)
    vectors[known] = SPREAD * reduced / reduced.std()
    return vectors
