"""Trains the review's network: `python train.py EXAMPLES WEIGHTS`. See README.md in this folder.

src/requests/review/network.ts runs the same network, so a change of its shape goes into both.
"""

import argparse
import base64
import collections
import json
import random
from dataclasses import dataclass

import torch
from torch import nn
from torch.nn import functional as F
from torch.nn.utils.rnn import pad_sequence

parser = argparse.ArgumentParser()
parser.add_argument("examples")
parser.add_argument("weights")
parser.add_argument("--hold-out", help="a folder's name, whose sentences only measure the loss")
parser.add_argument("--epochs", type=int, default=14)
parser.add_argument("--width", type=int, default=56, help="reading takes time by its square")
parser.add_argument("--dropout", type=float, default=0.1)
parser.add_argument("--seed", type=int, default=1)
options = parser.parse_args()

BATCH_SIZE = 48
LEARNING_RATE = 4e-3
MIN_FEATURE_COUNT = 3
# So that a word's neighbours and cues learn to stand in for it.
FEATURE_DROPOUT = 0.18
# The rules are right too often on the sentences that they were tuned on, so there their marks are always hidden.
RULE_DROPOUT = 0.2
# Keeps the network from being so sure that no rule could hold against it.
SMOOTHING = 0.004
NO_ANSWER = -1e4
TUNED_SET = "tuning"


@dataclass
class Example:
    is_tuned: bool
    features: torch.Tensor  # words x feature ids, padded with 0
    groups: torch.Tensor  # groups of mentions x words, each row a mean
    questions: torch.Tensor  # a row each: both first outputs, answer count, right answer, group, partner group


class Network(nn.Module):
    def __init__(self, feature_count, message_outputs, mention_outputs):
        super().__init__()
        width = options.width
        self.embedding = nn.EmbeddingBag(feature_count, width, mode="sum", padding_idx=0)
        self.embedding.weight.data *= 0.15
        self.forwards = nn.GRU(width, width, batch_first=True)
        self.backwards = nn.GRU(width, width, batch_first=True)
        self.signs = nn.Linear(3 * width, 2 * width)
        self.message = nn.Linear(2 * width, message_outputs)
        self.subject = nn.Linear(6 * width, 2 * width)
        self.mentions = nn.Linear(2 * width, mention_outputs)

    def drop(self, values):
        return F.dropout(values, options.dropout, self.training)

    def read(self, ids, lengths):
        """Each word in its context, and the strongest signs of the whole message."""
        words = self.drop(self.embedding(ids.flatten(0, 1)).unflatten(0, ids.shape[:2]))
        positions = torch.arange(ids.shape[1])[None]
        is_word = positions < lengths[:, None]
        mirror = torch.where(is_word, lengths[:, None] - 1 - positions, positions)[:, :, None].expand_as(words)
        backwards = self.backwards(words.gather(1, mirror))[0].gather(1, mirror)
        states = self.drop(torch.cat([self.forwards(words)[0], backwards], 2))
        signs = F.relu(self.signs(torch.cat([states, words], 2))) * is_word[:, :, None]
        return states, self.drop(signs.amax(1))

    def forward(self, batch, ids):
        """The scores of every question's answers, and the right answers."""
        states, signs = self.read(ids, torch.tensor([len(each.features) for each in batch]))
        groups = [F.pad(each.groups, (0, ids.shape[1] - len(each.features))) for each in batch]
        means = pad_sequence(groups, batch_first=True) @ states
        owner = torch.repeat_interleave(torch.tensor([len(each.questions) for each in batch]))
        message_at, mention_at, count, right, group, partner = torch.cat([each.questions for each in batch]).T
        answers = torch.arange(int(count.max()))[None]

        def pick(outputs, first):
            return (first[:, None] + answers).clamp(max=outputs.shape[1] - 1)

        outputs = self.message(signs)
        scores = outputs[owner[:, None], pick(outputs, message_at)]
        named = group.nonzero()[:, 0]
        of = owner[named]
        subject = self.subject(torch.cat([means[of, group[named]], means[of, partner[named]], signs[of]], 1))
        outputs = self.mentions(self.drop(F.relu(subject)))
        scores = scores.index_add(0, named, outputs.gather(1, pick(outputs, mention_at[named])))
        return scores.masked_fill(answers >= count[:, None], NO_ANSWER), right


def index_of(names):
    return {name: index for index, name in enumerate(dict.fromkeys(names))}


def example_of(line):
    ids = [torch.tensor([0] + [feature_ids[f] for f in word if f in feature_ids]) for word in line["features"]]
    group_ids = {(): 0}
    rows = []
    for question in line["questions"]:
        own = outputs[question["outputs"]]
        firsts = [message_ids[own["ofMessage"][0]], mention_ids[own["ofMentions"][0]]]
        pair = [group_ids.setdefault(tuple(question[key]), len(group_ids)) for key in ("at", "partnersAt")]
        rows.append([*firsts, len(own["ofMessage"]), question["right"], *pair])
    groups = torch.zeros(len(group_ids), len(ids))
    for positions, group in group_ids.items():
        groups[group, list(positions)] = 1 / max(1, len(positions))
    return Example(line["set"] == TUNED_SET, pad_sequence(ids, batch_first=True), groups, torch.tensor(rows))


def batches_of(examples):
    """Of about one length each, so that little is padding."""
    ordered = sorted(examples, key=lambda each: len(each.features) + 4 * random.random())
    batches = [ordered[start : start + BATCH_SIZE] for start in range(0, len(ordered), BATCH_SIZE)]
    return random.sample(batches, len(batches))


def loss_of(batch):
    most = max(each.features.shape[1] for each in batch)
    ids = pad_sequence([F.pad(each.features, (0, most - each.features.shape[1])) for each in batch], True)
    if network.training:
        hides_rules = torch.tensor([each.is_tuned or random.random() < RULE_DROPOUT for each in batch])
        is_hidden = (torch.rand(ids.shape) < FEATURE_DROPOUT) | (is_of_rules[ids] & hides_rules[:, None, None])
        ids = ids.masked_fill(is_hidden, 0)
    scores, right = network(batch, ids)
    logs = scores.log_softmax(1)
    is_answer = scores > NO_ANSWER
    spread = -(logs * is_answer).sum(1) / is_answer.sum(1)
    return F.nll_loss(logs, right, reduction="sum") + (SMOOTHING * spread.sum() if network.training else 0)


def packed(tensor):
    """Eight bits a weight."""
    scale = float(tensor.abs().max()) / 127
    values = (tensor / scale).round().to(torch.int8).numpy().tobytes()
    return {"rows": len(tensor), "scale": scale, "values": base64.b64encode(values).decode()}


random.seed(options.seed)
torch.manual_seed(options.seed)
torch.set_num_threads(1)
with open(options.examples, encoding="utf-8") as file:
    outputs, *lines = map(json.loads, file)
lines = [line for line in lines if line["features"] and line["questions"]]
taught = [line for line in lines if line["set"] != options.hold_out]
counts = collections.Counter(feature for line in taught for word in line["features"] for feature in word)
feature_ids = index_of(["", *(feature for feature, count in counts.items() if count >= MIN_FEATURE_COUNT)])
is_of_rules = torch.tensor([feature.startswith("rule ") for feature in feature_ids])
message_ids = index_of(name for each in outputs.values() for name in each["ofMessage"])
mention_ids = index_of(name for each in outputs.values() for name in each["ofMentions"])
training = [example_of(line) for line in taught]
held_out = [example_of(line) for line in lines if line["set"] == options.hold_out]

network = Network(len(feature_ids), len(message_ids), len(mention_ids))
optimizer = torch.optim.AdamW(network.parameters(), weight_decay=0.1, fused=True)
steps = options.epochs * len(batches_of(training))
schedule = torch.optim.lr_scheduler.OneCycleLR(
    optimizer, LEARNING_RATE, total_steps=steps, pct_start=0.1, anneal_strategy="linear"
)
for epoch in range(1, options.epochs + 1):
    network.train()
    for batch in batches_of(training):
        optimizer.zero_grad()
        (loss_of(batch) / len(batch)).backward()
        nn.utils.clip_grad_norm_(network.parameters(), 5)
        optimizer.step()
        schedule.step()
    network.eval()
    with torch.no_grad():
        losses = [float(loss_of(batch)) / len(held_out) for batch in batches_of(held_out)]
    print(f"Epoch {epoch}" + (f": held-out loss {sum(losses):.3f} a message" if losses else ""), flush=True)

weights = {
    "formatVersion": 1,
    "features": list(feature_ids),
    "messageOutputs": list(message_ids),
    "mentionOutputs": list(mention_ids),
    "tensors": {name: packed(tensor) for name, tensor in network.state_dict().items()},
}
with open(options.weights, "w", encoding="utf-8") as file:
    json.dump(weights, file, ensure_ascii=False, separators=(",", ":"))
