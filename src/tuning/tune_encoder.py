"""Tunes the default encoder on wordalign's own links, and writes the update that ships in the jar.

    pip install torch safetensors tokenizers huggingface_hub
    python src/tuning/tune_encoder.py TEXTS WORK

TEXTS is a folder with en-XX.tsv.xz for each language: raw sentence pairs, without any links. WORK keeps the teacher's
links between runs. docs/models.md has the method.
"""

import argparse
import json
import lzma
import os
import random
import subprocess
from dataclasses import dataclass
from pathlib import Path

os.environ["HF_HUB_DISABLE_TELEMETRY"] = "1"

import torch
from huggingface_hub import hf_hub_download
from safetensors.torch import load_file, save_file
from tokenizers import Tokenizer
from torch import Tensor
from torch.nn import functional
from torch.nn.utils.rnn import pad_sequence

HOME = Path(__file__).resolve().parents[2]
UPDATE = HOME / "src/main/resources/dev/wordalign/pretrained/update-1.safetensors"
MODEL = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
COMMIT = "e8f8c211226b894fcb81acc59f3b34ba3efd5f42"
HEADS = 12
MATRICES = [
    "attention.self.query",
    "attention.self.key",
    "attention.self.value",
    "attention.output.dense",
    "intermediate.dense",
    "output.dense",
]

LANGUAGES = ["es", "fr", "pt", "ru", "zh", "ar", "hi", "id", "fa"]
# The layers that are read for words, and for words in Chinese. They are those of EncoderConfig.java.
LAYERS = 5
UNSPACED_LAYERS = 7
RANK = 16
STEPS = 1600
PAIRS_IN_STEP = 8
RATE = 1e-3
# A word chooses its partner by a softmax over SCALE * cosine, in which NULL has this cosine.
SCALE = 12.0
NULL_COSINE = 0.35
MOST_SUBWORDS = 80
# A sentence starts at any position up to this, so that words are not matched by where they stand.
SHIFT = 60
DROPOUT = 0.2
# bfloat16 is faster on a processor that has it, and far slower on any other.
HAS_BFLOAT16 = bool(torch.cpu.get_capabilities().get("avx512_bf16"))
PRECISION = torch.bfloat16 if HAS_BFLOAT16 else torch.float32


@dataclass
class Side:
    """A sentence's subwords, and a row for each word that takes the mean of those that overlap it."""

    ids: Tensor
    pooling: Tensor


@dataclass
class Example:
    """A pair, with the teacher's probability for each source and target word."""

    source: Side
    target: Side
    links: Tensor


class Encoder:
    """The lower layers of BERT, in which each dense matrix W acts as W + up · down (Hu and others 2021)."""

    def __init__(self) -> None:
        self.tokenizer = Tokenizer.from_file(hf_hub_download(MODEL, "tokenizer.json", revision=COMMIT))
        self.tokenizer.no_padding()
        self.tokenizer.no_truncation()
        self.weights = load_file(hf_hub_download(MODEL, "model.safetensors", revision=COMMIT))
        self.update: dict[str, Tensor] = {}
        for name in (f"encoder.layer.{layer}.{matrix}" for layer in range(UNSPACED_LAYERS) for matrix in MATRICES):
            outputs, inputs = self.weights[f"{name}.weight"].shape
            self.update[f"{name}.up"] = torch.zeros(outputs, RANK).requires_grad_()
            self.update[f"{name}.down"] = (torch.randn(RANK, inputs) / inputs**0.5).requires_grad_()
            self.weights[f"{name}.weight"] = self.weights[f"{name}.weight"].to(PRECISION)

    def side(self, text: str, offsets: list[list[int]]) -> Side:
        subwords = self.tokenizer.encode(text)
        words, parts = torch.tensor(offsets), torch.tensor(subwords.offsets)
        overlaps = (parts[None, :, 0] < words[:, None, 1]) & (parts[None, :, 1] > words[:, None, 0])
        return Side(torch.tensor(subwords.ids), overlaps / overlaps.sum(1, keepdim=True).clamp(min=1))

    def dense(self, name: str, x: Tensor) -> Tensor:
        change = x @ self.update[f"{name}.down"].T @ self.update[f"{name}.up"].T
        return functional.linear(x, self.weights[f"{name}.weight"], self.weights[f"{name}.bias"]) + change

    def normalize(self, name: str, x: Tensor) -> Tensor:
        weight, bias = self.weights[f"{name}.LayerNorm.weight"], self.weights[f"{name}.LayerNorm.bias"]
        return functional.layer_norm(x.float(), weight.shape, weight, bias, 1e-12)

    def words(self, sides: list[Side], layers: int) -> list[Tensor]:
        """Returns the vectors of each sentence's words, as WordVectors.java makes them."""
        ids = pad_sequence([side.ids for side in sides], batch_first=True, padding_value=-1)
        ids = functional.pad(ids, (0, -ids.shape[1] % 8), value=-1)  # PyTorch compiles a kernel for each new shape.
        positions = torch.arange(ids.shape[1]).repeat(len(ids), 1)
        positions[:, 1:] += torch.randint(SHIFT + 1, (len(ids), 1))
        x = self.normalize(
            "embeddings",
            self.weights["embeddings.word_embeddings.weight"][ids]
            + self.weights["embeddings.position_embeddings.weight"][positions]
            + self.weights["embeddings.token_type_embeddings.weight"][0],
        )
        x = functional.dropout(x, DROPOUT)
        with torch.autocast("cpu", enabled=HAS_BFLOAT16):
            for name in (f"encoder.layer.{layer}" for layer in range(layers)):
                query, key, value = (
                    self.dense(f"{name}.{matrix}", x).unflatten(2, (HEADS, -1)).transpose(1, 2).contiguous()
                    for matrix in MATRICES[:3]
                )
                scores = (query @ key.mT / key.shape[-1] ** 0.5).masked_fill((ids < 0)[:, None, None], -1e4)
                attended = scores.softmax(-1) @ value
                attended = self.dense(f"{name}.attention.output.dense", attended.transpose(1, 2).flatten(2))
                x = self.normalize(f"{name}.attention.output", x + attended)
                inner = functional.gelu(self.dense(f"{name}.intermediate.dense", x))
                x = self.normalize(f"{name}.output", x + self.dense(f"{name}.output.dense", inner))
        means = [side.pooling @ row[: len(side.ids)] for side, row in zip(sides, x, strict=True)]
        return [functional.normalize(own - own.sum(0) / (len(own) + 1), dim=1) for own in means]


def examples(encoder: Encoder, texts: Path, work: Path, language: str) -> list[Example]:
    """Returns a language's pairs by length, with the links of a model of them all and the untuned encoder."""
    links = work / f"{language}.jsonl"
    if not links.exists():
        pairs = work / f"{language}.tsv"
        pairs.write_bytes(lzma.decompress((texts / f"en-{language}.tsv.xz").read_bytes()))
        command = [str(HOME / "wordalign"), "align", "--encoder", "--tokenize", str(pairs), "-o", str(links)]
        subprocess.run(command, check=True, env=os.environ | {"JAVA_OPTS": "-Dwordalign.untuned=true"})
    found = []
    with links.open(encoding="utf-8") as lines:
        for row in (row for row in map(json.loads, lines) if row["links"]):
            source, target = (encoder.side(row[side]["text"], row[side]["offsets"]) for side in ("source", "target"))
            matrix = torch.zeros(len(source.pooling), len(target.pooling))
            for link in row["links"]:
                matrix[link["source"], link["target"]] = link["probability"]
            if max(len(source.ids), len(target.ids)) <= MOST_SUBWORDS:
                found.append(Example(source, target, matrix))
    return sorted(found, key=lambda example: len(example.source.ids) + len(example.target.ids))


def cross_entropy(cosines: Tensor, links: Tensor) -> Tensor:
    """Returns the loss of each row's word in choosing among the columns and NULL."""
    wanted = torch.cat([links, (1 - links.sum(1, keepdim=True)).clamp(min=0)], 1)
    logits = SCALE * functional.pad(cosines, (0, 1), value=NULL_COSINE)
    return functional.cross_entropy(logits, wanted / wanted.sum(1, keepdim=True), reduction="none")


def tune(encoder: Encoder, corpus: dict[str, list[Example]]) -> None:
    optimizer = torch.optim.AdamW(encoder.update.values(), RATE, fused=True)
    schedule = torch.optim.lr_scheduler.LinearLR(optimizer, 1, 0, STEPS)
    for _ in range(STEPS):
        language = random.choice(LANGUAGES)
        # Neighbours have about the same length, and so need little padding.
        first = random.randrange(len(corpus[language]) - 10 * PAIRS_IN_STEP)
        batch = random.sample(corpus[language][first : first + 10 * PAIRS_IN_STEP], PAIRS_IN_STEP)
        sides = [side for example in batch for side in (example.source, example.target)]
        words = encoder.words(sides, UNSPACED_LAYERS if language == "zh" else LAYERS)
        losses = []
        for example, source, target in zip(batch, words[::2], words[1::2], strict=True):
            cosines = source @ target.T
            losses += [cross_entropy(cosines, example.links), cross_entropy(cosines.T, example.links.T)]
        optimizer.zero_grad()
        torch.cat(losses).mean().backward()
        optimizer.step()
        schedule.step()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("texts", type=Path)
    parser.add_argument("work", type=Path)
    parser.add_argument("--output", type=Path, default=UPDATE)
    arguments = parser.parse_args()
    arguments.work.mkdir(parents=True, exist_ok=True)
    random.seed(1)
    torch.manual_seed(1)
    encoder = Encoder()
    tune(encoder, {language: examples(encoder, arguments.texts, arguments.work, language) for language in LANGUAGES})
    save_file({name: tensor.detach().half() for name, tensor in encoder.update.items()}, arguments.output)


if __name__ == "__main__":
    main()
