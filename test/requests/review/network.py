"""The review's network. src/requests/review/network.ts runs the same one, so a change of shape goes into both."""

import base64
import math

import torch
from torch import nn
from torch.nn import functional as F

WIDTH = 64  # Reading takes time by its square.
LAYERS = 3
HEADS = 2
REACH = 16  # Words further from a subject than this all count as equally far.
DROPOUT = 0.15
NO_ANSWER = -1e4


class Network(nn.Module):
    def __init__(self, vectors, message_outputs, mention_outputs):
        """`vectors` has a row for each feature: what is known of it from other texts, or zeros."""
        super().__init__()
        self.vectors = vectors
        self.learnt = nn.Parameter(0.15 * torch.randn(len(vectors), WIDTH))
        self.projection = nn.Linear(vectors.shape[1], WIDTH, bias=False)
        inputs = [WIDTH] + [2 * WIDTH] * (LAYERS - 1)
        self.forwards = nn.ModuleList(nn.LSTM(size, WIDTH, batch_first=True) for size in inputs)
        self.backwards = nn.ModuleList(nn.LSTM(size, WIDTH, batch_first=True) for size in inputs)
        self.signs = nn.Linear(3 * WIDTH, 2 * WIDTH)
        self.message = nn.Linear(2 * WIDTH, message_outputs)
        self.query = nn.Linear(2 * WIDTH, 2 * WIDTH)
        self.nearness = nn.Parameter(-0.1 * torch.arange(-REACH, REACH + 1.0).abs().repeat(HEADS, 1))
        self.subject = nn.Linear(8 * WIDTH, 2 * WIDTH)
        self.mentions = nn.Linear(2 * WIDTH, mention_outputs)

    def drop(self, values):
        """The same units go for all of a message's words."""
        if not self.training:
            return values
        shape = (len(values), 1, values.shape[2]) if values.dim() == 3 else values.shape
        return values * ((torch.rand(shape) > DROPOUT) / (1 - DROPOUT))

    def embedding(self, ids):
        return self.learnt.index_select(0, ids) + self.projection(self.vectors[ids])

    def embed(self, batch):
        """Each word as the sum of its features."""
        ids, rows = batch.features.unique(return_inverse=True)
        features = self.embedding(ids).index_select(0, rows)
        words = torch.zeros(batch.is_word.numel(), WIDTH).index_add(0, batch.feature_words, features)
        return self.drop(words.unflatten(0, batch.is_word.shape))

    def read(self, words, is_word):
        """Each word in its context."""
        count, length = is_word.shape
        positions = torch.arange(length)[None]
        mirror = torch.where(is_word, is_word.sum(1, keepdim=True) - 1 - positions, positions)
        mirror = (mirror + length * torch.arange(count)[:, None]).flatten()

        def flipped(values):
            return values.flatten(0, 1).index_select(0, mirror).unflatten(0, is_word.shape)

        states = words
        for forwards, backwards in zip(self.forwards, self.backwards, strict=True):
            with torch.autocast("cpu"):  # Sixteen bits train twice as fast.
                both = torch.cat([forwards(states)[0], flipped(backwards(flipped(states))[0])], 2)
            both = self.drop(both.float())
            states = both if states is words else states + both
        return states

    def attend(self, means, states, batch):
        """For each group of mentions, the words that bear on it: its verdict may come sentences later."""

        def by_head(values):
            return values.unflatten(2, (HEADS, -1)).transpose(1, 2)

        positions = torch.arange(states.shape[1])[None]
        nearness = self.nearness[:, (positions - positions.T).clamp(-REACH, REACH) + REACH]
        fits = by_head(self.query(means)) @ by_head(states).transpose(2, 3) / math.sqrt(2 * WIDTH / HEADS)
        scores = (fits + batch.groups[:, None] @ nearness[None]).masked_fill(~batch.is_word[:, None, None], NO_ANSWER)
        return (scores.softmax(3) @ by_head(states)).transpose(1, 2).flatten(2)

    def forward(self, batch):
        """The scores of every question's answers."""
        words = self.embed(batch)
        states = self.read(words, batch.is_word)
        signs = F.relu(self.signs(torch.cat([states, words], 2))) * batch.is_word[:, :, None]
        signs = self.drop(signs.max(1)[0])
        means = batch.groups @ states
        contexts = self.attend(means, states, batch)

        outputs = self.message(signs)
        scores = outputs.flatten()[batch.message_outputs + outputs.shape[1] * batch.owners[:, None]]
        named = batch.group.nonzero()[:, 0]
        of, group, partner = batch.owners[named], batch.group[named], batch.partner[named]
        subject = self.subject(torch.cat([means[of, group], contexts[of, group], means[of, partner], signs[of]], 1))
        outputs = self.mentions(self.drop(F.relu(subject)))
        scores = scores.index_add(0, named, outputs.gather(1, batch.mention_outputs[named]))
        return scores.masked_fill(~batch.is_answer, NO_ANSWER)

    @torch.no_grad()
    def packed(self):
        """As src/requests/review/weights.ts reads them."""
        tensors = {"embedding": self.embedding(torch.arange(len(self.vectors))), "nearness": self.nearness}
        for name in ("signs", "message", "query", "subject", "mentions"):
            tensors |= {f"{name}.{part}": value for part, value in getattr(self, name).named_parameters()}
        for name in ("forwards", "backwards"):
            for layer, unit in enumerate(getattr(self, name)):
                tensors[f"{name}.{layer}.weight"] = torch.cat([unit.weight_ih_l0, unit.weight_hh_l0], 1)
                tensors[f"{name}.{layer}.bias"] = unit.bias_ih_l0 + unit.bias_hh_l0
        return {name: in_bytes(tensor) for name, tensor in tensors.items()}


def in_bytes(tensor):
    scale = float(tensor.abs().max()) / 127
    values = (tensor / scale).round().to(torch.int8).numpy().tobytes()
    return {"rows": len(tensor), "scale": scale, "values": base64.b64encode(values).decode()}
