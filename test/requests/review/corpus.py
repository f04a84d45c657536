"""The examples that examples.ts wrote, in batches."""

import collections
import json
import random
from dataclasses import dataclass

import numpy as np
import torch

BATCH_SIZE = 64
MIN_FEATURE_COUNT = 2
# So that a word's neighbours and cues learn to stand in for it.
FEATURE_DROPOUT = 0.08
# The shares of messages that are learnt from without the rules' marks, and without their cues as well.
MARK_DROPOUT = 0.2
CUE_DROPOUT = 0.25
# The rules are right too often on the sentences that they were tuned on, so there their marks are always hidden.
TUNED_SET = "tuning"


@dataclass
class Example:
    set: str
    features: np.ndarray  # the ids of all its words' features
    feature_words: np.ndarray  # for each of them, the word's position
    groups: np.ndarray  # groups of mentions x words, each row a mean
    questions: np.ndarray  # a row each: sort, right answer, group, partner group


def index_of(names):
    return {name: index for index, name in enumerate(dict.fromkeys(names))}


class Corpus:
    def __init__(self, path, held_out_set, hidden_prefixes):
        counts = collections.Counter(
            feature
            for line in lines_of(path)
            if line["set"] != held_out_set
            for word in line["features"]
            for feature in word
            if not feature.startswith(hidden_prefixes)
        )
        self.features = index_of(feature for feature, count in counts.items() if count >= MIN_FEATURE_COUNT)
        self.is_mark = np.array([feature.startswith("rule ") for feature in self.features])
        self.is_cue = np.array([feature.startswith(("rule ", "cue ", "opens ")) for feature in self.features])

        with open(path, encoding="utf-8") as file:
            sorts = json.loads(next(file))
        self.sorts = index_of(sorts)
        self.message_outputs = index_of(name for sort in sorts.values() for name in sort["ofMessage"])
        self.mention_outputs = index_of(name for sort in sorts.values() for name in sort["ofMentions"])
        most = max(len(sort["sides"]) for sort in sorts.values())

        def table(key, value_of):
            rows = [[value_of(each) for each in sort[key]] for sort in sorts.values()]
            return torch.tensor([row + [0] * (most - len(row)) for row in rows])

        self.message_rows = table("ofMessage", self.message_outputs.get)
        self.mention_rows = table("ofMentions", self.mention_outputs.get)
        self.sides = table("sides", int)
        self.is_answer = table("sides", lambda _: 1).bool()

        examples = [self.example_of(line) for line in lines_of(path)]
        self.taught = [each for each in examples if each.set != held_out_set]
        self.held_out = [each for each in examples if each.set == held_out_set]

    def example_of(self, line):
        words = line["features"]
        known = [(self.features[each], at) for at, word in enumerate(words) for each in word if each in self.features]
        group_ids = {(): 0}
        questions = []
        for question in line["questions"]:
            pair = [group_ids.setdefault(tuple(question[key]), len(group_ids)) for key in ("at", "partnersAt")]
            questions.append([self.sorts[question["sort"]], question["right"], *pair])
        groups = np.zeros((len(group_ids), len(words)), np.float32)
        for positions, group in group_ids.items():
            groups[group, list(positions)] = 1 / max(1, len(positions))
        return Example(line["set"], *np.array(known).T, groups, np.array(questions))

    def kept_features(self, example):
        """With some left out at random."""
        is_kept = np.random.rand(len(example.features)) > FEATURE_DROPOUT
        if random.random() < CUE_DROPOUT:
            is_kept &= ~self.is_cue[example.features]
        elif example.set == TUNED_SET or random.random() < MARK_DROPOUT:
            is_kept &= ~self.is_mark[example.features]
        return is_kept

    def batches(self, is_training):
        """Of about one length each, so that little is padding."""
        examples = self.taught if is_training else self.held_out
        ordered = sorted(examples, key=lambda each: each.groups.shape[1] + 4 * random.random())
        starts = range(0, len(ordered), BATCH_SIZE)
        for start in random.sample(starts, len(starts)):
            yield Batch(self, ordered[start : start + BATCH_SIZE], is_training)


def lines_of(path):
    with open(path, encoding="utf-8") as file:
        next(file)
        yield from (line for line in map(json.loads, file) if line["features"] and line["questions"])


class Batch:
    def __init__(self, corpus, examples, is_training):
        group_counts, lengths = np.array([each.groups.shape for each in examples]).T
        length = lengths.max()
        groups = np.zeros((len(examples), group_counts.max(), length), np.float32)
        features, feature_words = [], []
        for index, each in enumerate(examples):
            groups[index, : group_counts[index], : lengths[index]] = each.groups
            kept = corpus.kept_features(each) if is_training else slice(None)
            features.append(each.features[kept])
            feature_words.append(each.feature_words[kept] + index * length)
        self.groups = torch.from_numpy(groups)
        self.is_word = torch.from_numpy(np.arange(length)[None] < lengths[:, None])
        self.features = torch.from_numpy(np.concatenate(features))
        self.feature_words = torch.from_numpy(np.concatenate(feature_words))

        # From here on, a row for each question.
        questions = torch.from_numpy(np.concatenate([each.questions for each in examples]))
        sorts, self.right, self.group, self.partner = questions.T
        self.owners = torch.repeat_interleave(torch.tensor([len(each.questions) for each in examples]))
        self.message_outputs = corpus.message_rows[sorts]
        self.mention_outputs = corpus.mention_rows[sorts]
        self.sides = corpus.sides[sorts]
        self.is_answer = corpus.is_answer[sorts]
