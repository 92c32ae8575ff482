<tool id="jointpeaks_check_samples" name="jointpeaks check samples" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>lists the samples' groups, and checks labels against them</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements">
        <expand macro="sample_files"/>
    </expand>
    <command><![CDATA[
@STAGE_SAMPLES@
@STAGE_LABELS@
jointpeaks check-samples
    --samples samples.tsv
    @LABELS@
    --output checked.tsv &&
cut -f 1-3 checked.tsv > groups.tsv
    ]]></command>
    <configfiles>
        <expand macro="sheet"/>
        <expand macro="pasted"/>
    </configfiles>
    <inputs>
        <expand macro="samples" help="A collection with the reads or coverage of every sample."/>
        <expand macro="optional_labels" none="There are none to check"/>
    </inputs>
    <outputs>
        <data name="table" format="tabular" from_work_dir="groups.tsv" label="${tool.name} on ${on_string}: groups"/>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="samples">
                <collection type="list">
                    <element name="two tags" value="groupA_1.bw" ftype="bigwig" tags="group:Treated,group:Liver,name:x"/>
                    <element name="control" value="Input_1.bw" ftype="bigwig" tags="group:input"/>
                    <element name="untagged" value="groupB_1.bw" ftype="bigwig"/>
                </collection>
            </param>
            <output name="table" ftype="tabular">
                <assert_contents>
                    <has_line line="two tags&#9;Liver_Treated&#9;chip"/>
                    <has_line line="control&#9;input&#9;control"/>
                    <has_line line="untagged&#9;untagged&#9;chip"/>
                </assert_contents>
            </output>
        </test>
        <test expect_failure="true" expect_exit_code="2">
            <param name="samples">
                <collection type="list">
                    <element name="not listed" value="groupA_1.bw" ftype="bigwig"/>
                </collection>
            </param>
            <param name="groups" value="awkward_groups.tsv" ftype="tabular"/>
            <assert_stderr>
                <has_text text="the table of groups has no group for the sample &quot;not listed&quot;"/>
            </assert_stderr>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

It shows, in a moment, which group jointpeaks will put each sample in, and finds slips in the labels before a long run::

    sample     group    role
    liver_1    liver    chip
    input_1    Input    control

The other jointpeaks tools take this as their table of groups. That carries the groups past *jointpeaks prepare
coverage*, since Galaxy does not copy group tags to a tool's outputs.

@HELP_SAMPLES@
@HELP_LABELS@
    ]]></help>
    <expand macro="citations"/>
</tool>
