from via_tui.engine.search.head_suggestions import likely_heads
from via_tui.engine.session.open import analyse

BASE = "category,word\nfarm,plough\nfarm,barn\nfarm,field\nsea,sail\nsea,deck\nsea,mast\nsky,cloud\n"
TEXT = "The zorp stood on deck by the mast and sail. " * 3 + "And so it was. " * 9 + "A plough, a barn, a field. " * 9


def likely(analysis, word, most=8):
    return [head.id for head in likely_heads(analysis.fit, analysis.vocabulary.require(word), most)]


def test_company_and_pieces_point_to_heads(write):
    analysis = analyse(write("t.txt", TEXT + "A cloud-barn. Cloudberry."), thesauri=[write("b.csv", BASE)])
    assert likely(analysis, "zorp") == ["sea"]
    assert set(likely(analysis, "cloud-barn", 2)) == {"farm", "sky"}
    assert "sky" in likely(analysis, "cloudberry", 2)
    assert "sea" not in likely(analysis, "deck")
    assert likely(analysis, "the", 0) == []


def test_a_lone_word_has_no_likely_head(write):
    assert likely(analyse(write("t.txt", "Zorp."), thesauri=[write("b.csv", BASE)]), "zorp") == []
