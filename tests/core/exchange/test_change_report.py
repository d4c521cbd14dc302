"""What was added, changed and retired."""

import csv
from datetime import date, timedelta

import pytest

from civic_addressing.core.errors import AddressingError
from civic_addressing.core.exchange.change_report import last_report, report_between, report_since
from civic_addressing.core.exchange.change_report_files import prepare_report
from civic_addressing.core.model.features import Kind
from civic_addressing.core.progress import no_progress

from support.districts import district, house, ranged
from support.history import save

TODAY = date.today()


@pytest.fixture
def place():
    roads = [ranged("Pine Rd", (0, 0), (500, 0), 1, 100, uid="r", left_esn="1", right_esn="1")]
    return district(roads, [house(n, n * 5, 20, uid=f"s{n}", postcode="04901") for n in (1, 3, 5)])


def listed(report):
    return [(i.action, i.old and i.old.address, i.new and i.new.address) for i in report.items]


def test_a_period_holds_the_net_change_of_its_own_days(place):
    save(place, place.sites[1], place.sites[1]._replace(number=7), 9)
    save(place, place.sites[1], place.sites[1]._replace(number=9), 5)
    save(place, place.sites[1], place.sites[1]._replace(number=11), 4)
    save(place, place.sites[2], place.sites[2]._replace(status="retired"), 4)
    save(place, None, house(21, 99, 20, uid="new")._replace(fid=8), 3)
    save(place, None, house(23, 99, 20, uid="asked", status="proposed")._replace(fid=9), 3)
    save(place, place.sites[3], None, 1)
    assert listed(report_between(place, TODAY - timedelta(5), TODAY - timedelta(3))) == [
        ("retired", "3 Pine Rd", None),
        ("changed", "7 Pine Rd", "11 Pine Rd"),
        ("added", None, "21 Pine Rd"),
    ]
    with pytest.raises(AddressingError, match="first day"):
        report_between(place, TODAY, TODAY - timedelta(1))


def test_two_reports_in_a_day_miss_nothing_and_repeat_nothing(place):
    save(place, place.sites[1], place.sites[1]._replace(number=7))
    first = report_since(place, last_report(place))
    place.book.put(first.receipt)
    assert listed(first) == [("changed", "1 Pine Rd", "7 Pine Rd")]
    assert not report_since(place, last_report(place))
    save(place, place.sites[1], place.sites[1]._replace(number=9))
    save(place, place.sites[3], None)
    assert listed(report_since(place, last_report(place))) == [
        ("retired", "5 Pine Rd", None),
        ("changed", "7 Pine Rd", "9 Pine Rd"),
    ]


def test_the_page_and_the_file_show_old_beside_new(place, tmp_path):
    save(place, place.segments[1], place.segments[1]._replace(name="=<b>Oak</b> Rd"))
    save(place, place.sites[1], place.sites[1]._replace(x=35.0, postcode="04902"))
    report = report_since(place, None)
    assert [(item.kind, item.roles) for item in report.items] == [
        (Kind.SITES, ("postcode", "position")),
        (Kind.ROADS, ("name",)),
    ]
    prepare_report(report, {"name": "Town & Co"}).write(tmp_path / "news.html", no_progress)
    page = (tmp_path / "news.html").read_text("utf-8")
    for text in ("Town &amp; Co", "=&lt;b&gt;Oak", "Postcode: 04902 · Moved 30 m", "Delete"):
        assert text in page
    assert "<b>Oak" not in page
    site, segment = csv.DictReader((tmp_path / "news.csv").read_text("utf-8-sig").splitlines())
    assert (site["id"], site["old_postcode"], site["new_postcode"]) == ("s1", "04901", "04902")
    assert (segment["old_road"], segment["new_road"]) == ("Pine Rd", "'=<b>Oak</b> Rd")
    assert [line[0] for line in report.msag.lines] == ["D", "I"]
