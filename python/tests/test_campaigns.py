import gc
import json
import pickle
from pathlib import Path
from typing import Any

import pandas as pd
import pytest

import stochastic_seismic as ss


def test_a_dict_and_the_same_file_give_the_same_tables(campaign: dict[str, Any], folder: Path) -> None:
    result = ss.run(campaign, out="from dict")
    assert result.summary == json.loads((folder / "from dict/summary.json").read_bytes())
    assert list(result.kz["realisation"]) == [1, 2, 3]
    assert result.sets["mean_kz"][0] == pytest.approx(result.kz["kz"].mean(), rel=1e-12)

    # The store and kz.csv are written apart, so each checks how the other is read.
    trials = result.trials
    assert list(trials.groupby("realisation").size()) == list(result.kz["trials"])
    falls = trials[trials["outcome"] == "collapsed"].groupby("realisation")["scale"].min()
    assert list(falls) == list(result.kz["bracket_high"])

    (model,) = folder.glob("from dict/python-inputs/model-*.toml")
    model.rename("frame.toml")
    Path("-campaign.toml").write_text(
        'model = "frame.toml"\nk1 = 0.25\nsearch = { tolerance = 0.05 }\n[[sets]]\n'
        'name = "a"\nrealisations = 3\nintensity = 9\ndominant_frequency = 1\nduration = 4\n'
    )
    pd.testing.assert_frame_equal(ss.run("-campaign.toml", out="-from file").kz, result.kz)
    pd.testing.assert_frame_equal(pickle.loads(pickle.dumps(ss.load("from dict"))).trials, trials)


def test_a_dict_resumes_in_its_folder(campaign: dict[str, Any], capsys: pytest.CaptureFixture[str]) -> None:
    first = ss.run(campaign, out="results")
    campaign["sets"][0]["realisations"] = 4
    second = ss.run(campaign, out="results")
    assert "3 of 4 realisations are in the store" in capsys.readouterr().err
    pd.testing.assert_frame_equal(second.kz[:3], first.kz)
    assert set(first.trials["realisation"]) == {1, 2, 3}

    with pytest.raises(ss.InputError, match="seed was 1 and is now 2"):
        ss.run({**campaign, "seed": 2}, out="results")
    ss.run({**campaign, "seed": 2}, out="results", fresh=True)
    with pytest.raises(ss.SeismicError, match="another study"):
        second.trials


def test_names_stay_text_in_tables_and_pages(campaign: dict[str, Any]) -> None:
    names = ["007", "NA", "=1+1", "'x", '<script>"а, б"</script>\\']
    campaign["sets"] = [{**campaign["sets"][0], "name": name, "realisations": 1} for name in names]
    result = ss.run(campaign)
    assert list(result.kz["set"]) == list(result.trials["set"].unique()) == names
    assert list(ss.stats(result.kz, k1=0.25, out=False).sets["name"]) == names
    page = result._repr_html_()
    assert "<script>" not in page and "&lt;script&gt;" in page and "data:image/png;base64,iVBOR" in page

    temporary = result.store
    assert temporary.is_file()
    del result
    gc.collect()
    assert not temporary.parent.exists()


def test_shards_merge_and_replay(campaign: dict[str, Any]) -> None:
    assert ss.submit(campaign, out="parts", tasks=2, dry_run=True)["scripts"]
    shards = [ss.run(campaign, out="parts", shard=f"{number}/2") for number in (1, 2)]
    with pytest.raises(ss.InputError, match="ready to merge"):
        ss.load("parts")
    merged = ss.merge("parts")
    assert len(merged.kz) == 3
    assert sum(len(shard.trials) for shard in shards) == len(merged.trials) == ss.status("parts")["trials"]

    fall = ss.replay("parts", realisation=2)
    assert fall.same_as_stored and fall.scale == merged.kz["bracket_high"][1]
    assert fall.history["storey_drift"].max() == pytest.approx(0.1, rel=0.05)
    assert 'lang="ru"' in ss.report("parts", lang="ru").html


def test_a_refusal_is_an_exception_with_the_programs_message(campaign: dict[str, Any]) -> None:
    with pytest.raises(ss.InputError, match=r"^missing\.toml: there is no such file$"):
        ss.run("missing.toml", out="results")
    campaign["sets"][0]["realizations"] = 3
    with pytest.raises(ss.InputError, match=r"campaign-\w+\.toml.*realizations.*realisations"):
        ss.run(campaign, out="results")
    with pytest.raises(ss.InputError, match="--no-such"):
        ss.modal(campaign["model"], no_such=1)
    with pytest.raises(ss.InputError, match="^missing.toml: [а-я ]+$"):
        ss.modal("missing.toml", lang="ru")


def test_a_missing_program_is_named(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("SEISMIC_PROGRAM", "/nowhere/seismic")
    with pytest.raises(ss.SeismicError, match="/nowhere/seismic"):
        ss.new()
