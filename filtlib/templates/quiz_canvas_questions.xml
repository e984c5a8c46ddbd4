<?xml version="1.0" encoding="UTF-8"?>
{% macro material(text) %}<material><mattext texttype="text/html">{{ text }}</mattext></material>{% endmacro %}
{% macro feedback(ident, text) %}<itemfeedback ident="{{ ident }}"><flow_mat>{{ material(text) }}</flow_mat></itemfeedback>{% endmacro %}
{% macro setting(label, entry) %}<qtimetadatafield><fieldlabel>{{ label }}</fieldlabel><fieldentry>{{ entry }}</fieldentry></qtimetadatafield>{% endmacro %}
{% macro showing(ident, test) %}<respcondition continue="Yes"><conditionvar>{{ test }}</conditionvar><displayfeedback feedbacktype="Response" linkrefid="{{ ident }}"/></respcondition>{% endmacro %}
{% macro scoring(test) %}<respcondition continue="No"><conditionvar>{{ test }}</conditionvar><setvar action="Set" varname="SCORE">100</setvar></respcondition>{% endmacro %}
{% macro chosen(ident) %}<varequal respident="response1">{{ ident }}</varequal>{% endmacro %}
{% macro between(low, high) %}<vargte respident="response1">{{ low }}</vargte><varlte respident="response1">{{ high }}</varlte>{% endmacro %}
{% set always %}<other/>{% endset %}
<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
<assessment ident="{{ name }}" title="{{ about.title }}">
<qtimetadata>{{ setting("cc_maxattempts", 1) }}</qtimetadata>
<section ident="root_section">
{% for group in groups %}
{% set pool = name ~ "_" ~ loop.index %}
<section ident="{{ pool }}" title="{{ group.name }}">
<selection_ordering><selection><selection_number>1</selection_number><selection_extension><points_per_item>{{ group.marks }}</points_per_item></selection_extension></selection></selection_ordering>
{% for item in group["items"] %}
{% set ident = pool ~ "_" ~ loop.index %}
<item ident="{{ ident }}" title="{{ group.name }}, variant {{ loop.index }}">
<itemmetadata><qtimetadata>{{ setting("question_type", item.kind) }}{{ setting("points_possible", group.marks) }}</qtimetadata></itemmetadata>
<presentation>
{{ material(item.text) }}
{% if item.options %}
<response_lid ident="response1" rcardinality="Single"><render_choice>
{% for text, words, is_right in item.options %}
<response_label ident="{{ ident }}_{{ loop.index }}">{{ material(text) }}</response_label>
{% endfor %}
</render_choice></response_lid>
{% else %}
<response_str ident="response1" rcardinality="Single"><render_fib{% if item.limits %} fibtype="Decimal"{% endif %}><response_label ident="answer1"/></render_fib></response_str>
{% endif %}
</presentation>
<resprocessing>
<outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>
{{ showing("general_fb", always) }}
{% for option in item.options %}
{{ showing(ident ~ "_" ~ loop.index ~ "_fb", chosen(ident ~ "_" ~ loop.index)) }}
{% endfor %}
{% for text, words, is_right in item.options %}
{% if is_right %}{{ scoring(chosen(ident ~ "_" ~ loop.index)) }}{% endif %}
{% endfor %}
{% if item.limits %}{{ scoring(between(*item.limits)) }}{% endif %}
{% if item.if_wrong %}{{ showing("general_incorrect_fb", always) }}{% endif %}
</resprocessing>
{{ feedback("general_fb", item.solution) }}
{% if item.if_wrong %}{{ feedback("general_incorrect_fb", item.if_wrong) }}{% endif %}
{% for text, words, is_right in item.options %}
{{ feedback(ident ~ "_" ~ loop.index ~ "_fb", words) }}
{% endfor %}
</item>
{% endfor %}
</section>
{% endfor %}
</section>
</assessment>
</questestinterop>
