<?xml version="1.0" encoding="UTF-8"?>
<quiz identifier="{{ name }}" xmlns="http://canvas.instructure.com/xsd/cccv1p0">
<title>{{ about.title }}</title>
<description>{{ about.text }}</description>
<quiz_type>assignment</quiz_type>
<points_possible>{{ groups | sum(attribute="marks") }}</points_possible>
{% if about.minutes %}
<time_limit>{{ about.minutes }}</time_limit>
{% endif %}
<allowed_attempts>1</allowed_attempts>
<shuffle_answers>true</shuffle_answers>
<show_correct_answers>true</show_correct_answers>
<available>false</available>
</quiz>
