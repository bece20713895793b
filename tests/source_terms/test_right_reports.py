"""Right reports in awkward words, none of which may be called wrong."""

import pytest

from envrisk.pipeline import Checker


@pytest.mark.parametrize(
    "text",
    [
        "甲醇储罐直径5m，泄漏孔径10mm，泄漏速率0.4kg/s，泄漏时间30min，其中前10min泄漏量为240kg，总泄漏量720kg。",
        "液氨泄漏速率1.5kg/s，泄漏时间10min，泄漏量900kg，经喷淋吸收后释放速率为0.15kg/s，释放量90kg。",
        "盐酸泄漏速率0.5kg/s，泄漏时间10min，泄漏量300kg，折合氯化氢泄漏量90kg。",
        "天然气管道破裂，截断前泄漏速率20kg/s，泄漏时间2min，截断后管存泄漏量300kg，总泄漏量2700kg。",
        "甲苯蒸发速率0.02kg/s，15min蒸发量18kg，30min蒸发量36kg。",
        "氯化氢最大浓度低于毒性终点浓度-1，为120mg/m³。",
        "最不利气象条件下烟气温度为200℃，风速1.5m/s，F类稳定度。",
        "V1=50m³，V2=216m³，V3=0，V4=0，V5=12m³，V总=278m³。已建事故池200m³，另有围堰容积120m³，合计320m³。",
        "消防用水30L/s，火灾延续2h，消防废水按用水量的80%计。V1=5m³，V2=172.8m³，V总=177.8m³。",
        "消防水泵流量50L/s，室外消防用水量25L/s，火灾延续时间3h，V2=270m³，V1=10m³，V总=280m³。",
        "室外消防水量216m³，室内消防水量72m³，V2=288m³；V1=12m³，V3=V4=V5=0，V总=300m³。",
        "罐区：V1=80m³，V2=216m³，V总=296m³。车间：V1=5m³，V2=108m³，V总=113m³。事故池容积300m³。",
    ],
)
def test_no_error(text):
    result = Checker().check_bytes(text.encode(), "report.md")
    assert result.reason is None
    assert [finding.message.en for finding in result.findings if finding.severity == "error"] == []
