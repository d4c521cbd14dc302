"""Documents are kept in the book, whichever kind it is, and follow what they are attached to."""

import shutil

import pytest
from qgis.core import QgsProject

from civic_addressing.core import limits
from civic_addressing.core.documents.parcels import Parcels
from civic_addressing.core.editing.attachments import attach, attachments_of, content_of, detach
from civic_addressing.core.editing.roads.renaming import rename_road
from civic_addressing.core.editing.segments.splitting import split_segment
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.project.settings import read_settings
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.attachments import Attachment, AttachmentContent
from civic_addressing.core.records.book_file import BookFile
from civic_addressing.core.road_naming.cases import begin_renaming, cases_of

from support.districts import pine
from support.workspaces import (
    STORES,
    edit_in_form,
    make_office,
    open_workspace,
    segment_of,
    site_numbered,
    to_workspace_plane,
)

CONTENT = bytes(range(256)) * 4000


@pytest.fixture
def plan_file(tmp_path):
    (path := tmp_path / "Côté's plan.pdf").write_bytes(CONTENT)
    return path


def contents(office, subject):
    district = office.district
    return [content_of(district, each) for each in attachments_of(district, subject)]


@pytest.mark.parametrize("store", STORES)
def test_a_document_survives_a_move_of_the_projects_folder(project, tmp_path, plan_file, store):
    (folder := tmp_path / "old").mkdir()
    office = open_workspace(make_office(folder, store))
    office.apply(attach(office.district, site_numbered(office, 39), [plan_file], "me"))
    office.save()
    office.close()
    project.clear()
    plan_file.unlink()
    moved = shutil.move(folder, tmp_path / "new")
    assert QgsProject.instance().read(f"{moved}/office.qgs")
    office = open_workspace(read_settings(project))
    assert contents(office, site_numbered(office, 39)) == [CONTENT]
    assert contents(office, site_numbered(office, 19)) == []
    assert not office.district.book.has_read(AttachmentContent)

    office.apply(detach(office.district.book.all(Attachment)[0]))
    office.layer(Kind.SITES).undoStack().undo()
    office.layer(Kind.ROADS).undoStack().undo()
    assert contents(office, site_numbered(office, 39)) == [CONTENT]
    office.apply(detach(office.district.book.all(Attachment)[0]))
    office.save()
    assert BookFile(office.settings.book).read(AttachmentContent) == []
    office.close()


def test_a_roads_document_follows_a_split_and_any_change_of_name(project, tmp_path, plan_file):
    office = open_workspace(make_office(tmp_path))
    office.apply(attach(office.district, pine(office.district), [plan_file], "me"))
    edit_in_form(office, Kind.ROADS, segment_of(office, "Pine Rd").fid, "name", "Oak Rd")
    at = to_workspace_plane(office, 900, 0)
    office.apply(split_segment(office.district, segment_of(office, "Oak Rd").fid, [at]))
    office.apply(rename_road(office.district, office.district.roads_called("Oak Rd")[0], "Elm Rd"))
    assert contents(office, office.district.roads_called("Elm Rd")[0]) == [CONTENT]
    assert contents(office, office.district.roads_called("Valley Hwy")[0]) == []
    office.close()


def test_a_file_that_cannot_be_kept_is_named(project, tmp_path, plan_file, monkeypatch):
    office = open_workspace(make_office(tmp_path))
    monkeypatch.setattr(limits, "LARGEST_ATTACHMENT", 1_000_000)
    for path, cause in ((plan_file, "larger than 1 MB"), (tmp_path / "gone.pdf", "gone.pdf")):
        with pytest.raises(AddressingError, match=cause):
            attach(office.district, pine(office.district), [path], "me")
    office.close()


def test_a_case_and_its_document_are_shared_on_postgis(team, plan_file):
    team.move()
    ann, bob = team.join("ann"), team.join("bob")
    case, plan = begin_renaming(ann.district, pine(ann.district), Parcels(), "ann")
    ann.apply(plan)
    ann.apply(attach(ann.district, case, [plan_file], "ann"))
    ann.save()
    bob.saver.catch_up()
    assert cases_of(bob.district) == cases_of(ann.district)
    assert len(cases_of(bob.district)[0].owners) == 3
    assert contents(bob, case) == [CONTENT]


def test_documents_move_to_postgis_and_reach_a_colleague(team, tmp_path, plan_file):
    office = open_workspace(make_office(tmp_path))
    team.offices.append(office)
    office.apply(attach(office.district, pine(office.district), [plan_file], "me"))
    office.save()
    team.move_office(office)
    ann, bob = team.join("ann"), team.join("bob")
    assert contents(bob, pine(bob.district)) == [CONTENT]
    plan_file.write_bytes(b"second")
    ann.apply(attach(ann.district, site_numbered(ann, 39), [plan_file], "ann"))
    ann.apply(detach(attachments_of(ann.district, pine(ann.district))[0]))
    ann.save()
    bob.saver.catch_up()
    assert contents(bob, site_numbered(bob, 39)) == [b"second"]
    assert contents(bob, pine(bob.district)) == []
    stored = "SELECT count(*) FROM civic_records WHERE name = 'civic_attachment_contents'"
    assert team.sql(stored) == ["1"]
