"""Trains one of the review's networks: `python train.py EXAMPLES WEIGHTS`. See README.md in this folder."""

import argparse
import json
import math
import random

import numpy as np
import torch
from corpus import BATCH_SIZE, Corpus
from network import NO_ANSWER, Network
from torch.nn import functional as F
from vectors import vectors_of

parser = argparse.ArgumentParser()
parser.add_argument("examples")
parser.add_argument("weights")
parser.add_argument("--hold-out", help="a set's name, whose sentences only measure the loss")
parser.add_argument("--hide", action="append", default=[], help="how the features start that it is not to see")
parser.add_argument("--epochs", type=int, default=12)
parser.add_argument("--seed", type=int, default=1)
options = parser.parse_args()

LEARNING_RATE = 4e-3
# Keeps the network from being so sure that no rule could hold against it.
SMOOTHING = 0.004
# How much more it costs to lean to the opposite than to make another mistake.
OPPOSITE_WEIGHT = 2


def losses_of(batch):
    """Summed over its questions: for any wrong answer, for the opposite, and for being sure."""
    logs = network(batch).log_softmax(1)
    right_sides = batch.sides.gather(1, batch.right[:, None])
    has_side = right_sides[:, 0] != 0
    agreement = (batch.sides * right_sides)[has_side]
    alike, opposite = (logs[has_side].masked_fill(agreement != side, NO_ANSWER).logsumexp(1) for side in (1, -1))
    spread = -(logs * batch.is_answer).sum(1) / batch.is_answer.sum(1)
    return F.nll_loss(logs, batch.right, reduction="sum"), F.softplus(opposite - alike).sum(), spread.sum()


random.seed(options.seed)
np.random.seed(options.seed)
torch.manual_seed(options.seed)
torch.set_num_threads(1)
corpus = Corpus(options.examples, options.hold_out, tuple(options.hide))
vectors = torch.from_numpy(vectors_of(corpus.features))
network = Network(vectors, len(corpus.message_outputs), len(corpus.mention_outputs))
optimizer = torch.optim.AdamW(network.parameters(), weight_decay=0.1, fused=True)
steps = options.epochs * math.ceil(len(corpus.taught) / BATCH_SIZE)
schedule = torch.optim.lr_scheduler.OneCycleLR(
    optimizer, LEARNING_RATE, total_steps=steps, pct_start=0.1, anneal_strategy="linear"
)
for epoch in range(1, options.epochs + 1):
    network.train()
    for batch in corpus.batches(is_training=True):
        optimizer.zero_grad()
        wrong, opposite, sure = losses_of(batch)
        ((wrong + OPPOSITE_WEIGHT * opposite + SMOOTHING * sure) / BATCH_SIZE).backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 5, foreach=True)
        optimizer.step()
        schedule.step()
    network.eval()
    with torch.no_grad():
        losses = sum((torch.stack(losses_of(each)) for each in corpus.batches(is_training=False)), torch.zeros(3))
    wrong, opposite, _ = losses / max(1, len(corpus.held_out))
    print(f"Seed {options.seed}, epoch {epoch}: held-out loss {wrong:.3f}, for opposites {opposite:.4f}", flush=True)

weights = {
    "formatVersion": 2,
    "features": list(corpus.features),
    "messageOutputs": list(corpus.message_outputs),
    "mentionOutputs": list(corpus.mention_outputs),
    "tensors": network.packed(),
}
with open(options.weights, "w", encoding="utf-8") as file:
    json.dump(weights, file, ensure_ascii=False, separators=(",", ":"))
