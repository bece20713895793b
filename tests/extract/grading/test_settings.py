import pytest

from tests.extract.grading.reading import RISK, read, said

GROUNDS = {
    "本项目周边有需要特殊保护的区域，大气敏感程度为E1。": "special_protection=True e.air=E1",
    "本项目周边没有需要特殊保护的区域，大气敏感程度为E3。": "e.air=E3",
    "事故废水可能进入青河，其水域功能为Ⅳ类，24h流经范围内不涉及省界，属低敏感F3。": "water_class=IV border=none f=F3",
    "本项目受纳水体为Ⅳ类水体，泄漏后24小时内可流出省界，功能敏感性为F2。": "water_class=IV border=provincial f=F2",
    "项目排放点所在海域的海水水质为第二类，敏感性为F2。": "water_class=sea_2 f=F2",
    "本项目雨水排入东渠（Ⅴ类），再汇入青河（Ⅲ类），敏感性为F2。": "water_class=III? f=F2",
    "本项目附近水体为Ⅲ类，但事故废水不会进入该水体，敏感性为F3。": "water_class=III? f=F3",
    "受纳水体功能为Ⅲ类，现状水质为Ⅳ类，本项目敏感性为F2。": "water_class=III f=F2",
    "本项目排放点下游10km内没有饮用水水源保护区、自然保护区、重要湿地等，敏感目标分级为S3。": "water_target=none s=S3",
    "本项目排放点下游10km内无饮用水水源保护区，有一处水产养殖区，敏感目标分级为S2。": "water_target=aquaculture s=S2",
    "本项目排放点下游分布有森林公园和自然保护区，敏感目标分级为S1。": "water_target=nature_reserve s=S1",
    "本项目下游最近的饮用水水源保护区距排放点18km，敏感目标分级为S3。": "water_target=drinking_water? s=S3",
    "本项目排放点下游10km内有自来水厂取水口，无其他敏感目标，敏感目标分级为S1。": "s=S1",
    "厂址不在集中式饮用水水源准保护区及其补给径流区内，周边也无分散式饮用水水源地，地下水敏感性为G3。": (
        "groundwater_setting=none g=G3"
    ),
    "厂址位于水源地准保护区以外的补给径流区，地下水敏感性为G2。": "groundwater_setting=recharge_area g=G2",
    "场地包气带单层厚度约3.2m，渗透系数为4.6×10⁻⁵cm/s，分布连续且稳定，防污性能为D2。": (
        "vadose_thickness=3.2m vadose_permeability=0.000046cm/s vadose_continuous=True d=D2"
    ),
    "场地包气带Mb≥1.0m，1.0×10⁻⁶cm/s＜K≤1.0×10⁻⁴cm/s，防污性能为D2。": "d=D2",
    "场地包气带厚度2.0～4.5m，K=0.05m/d，分布不连续，防污性能为D1。": (
        "vadose_thickness=2.0m best_thickness=4.5m vadose_permeability=0.05m/d vadose_continuous=False d=D1"
    ),
    "罐区防渗层厚度2m，渗透系数为1×10⁻⁷cm/s，可保护包气带。": "",
    "本项目受纳水体为Ⅲ类水体。": "water_class=III?",
}


@pytest.mark.parametrize(("paragraph", "facts"), GROUNDS.items())
def test_grounds_for_the_water_classes(paragraph, facts):
    assert said(read(RISK, paragraph)) == set(facts.split())


def test_another_chapter_s_water_is_not_read():
    assert said(read("4 环境现状调查", "受纳水体青河执行Ⅲ类标准，包气带厚度3m。")) == set()
