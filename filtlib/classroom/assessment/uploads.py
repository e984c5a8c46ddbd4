"""The zips that Moodle and Canvas take in one upload, and share out by the files' names."""

import io
import zipfile
from collections.abc import Mapping

from filtlib.classroom.assessment.rosters import Student
from filtlib.classroom.assessment.senders import Sender
from filtlib.files import file_stem


def zipped(files: Mapping[str, str | bytes]) -> bytes:
    """The same files always give the same bytes."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            member = zipfile.ZipInfo(name)
            member.create_system, member.external_attr = 3, 0o100644 << 16
            archive.writestr(member, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def moodle_name(student: Student, number: str, file: str) -> str:
    """Moodle reads the number after the first underscore, so the name must hold none."""
    return f"{file_stem(student.name) or 'Participant'}_{number}_assignsubmission_file_{file}"


def canvas_name(sender: Sender, file: str) -> str:
    """Canvas reads the first two numbers, so a student's own name is best left out."""
    return f"{'anon' if sender.is_anonymous else 'student'}_{sender.id}_{sender.attachment}_{file}"
