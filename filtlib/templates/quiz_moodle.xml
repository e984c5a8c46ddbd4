<?xml version="1.0" encoding="UTF-8"?>
{% macro field(tag, content) %}
<{{ tag }} format="html"><text>{{ content.text }}</text>
{% for name, encoded in content.files.items() %}
<file name="{{ name }}" path="/" encoding="base64">{{ encoded }}</file>
{% endfor %}
</{{ tag }}>
{% endmacro %}
<quiz>
<question type="category"><category><text>$course$/top/{{ title }}</text></category></question>
{% if instructions %}
<question type="description">
<name><text>Instructions</text></name>
{{ field("questiontext", {"text": instructions, "files": {} }) }}
</question>
{% endif %}
{% for category in categories %}
<question type="category"><category><text>$course$/top/{{ title }}/{{ category.name }}</text></category></question>
{% for question in category.questions %}
<question type="{{ question.kind }}">
<name><text>{{ category.name }}, variant {{ loop.index }}</text></name>
{{ field("questiontext", question.asked) }}
{% if question.kind == "essay" %}
<defaultgrade>{{ category.marks }}</defaultgrade>
<responseformat>editor</responseformat>
<responserequired>0</responserequired>
<responsefieldlines>15</responsefieldlines>
<attachments>-1</attachments>
<attachmentsrequired>0</attachmentsrequired>
{{ field("graderinfo", question.solution) }}
{% else %}
{{ field("generalfeedback", question.solution) }}
{% endif %}
</question>
{% endfor %}
{% endfor %}
</quiz>
