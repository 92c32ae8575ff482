<tool id="jointpeaks_compute_features" name="jointpeaks compute features" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>describes each sample at each candidate peak</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements">
        <expand macro="sample_files"/>
    </expand>
    <command><![CDATA[
@STAGE_SAMPLES@
jointpeaks compute-features
    --samples samples.tsv
    --segments '$segments'
    @MODEL@
    @CONTROLS@
    @WINDOW@
    @THREADS@
    --output features.tsv
    ]]></command>
    <configfiles>
        <expand macro="sheet"/>
    </configfiles>
    <inputs>
        <expand macro="samples"/>
        <param argument="--segments" type="data" format="tabular" label="Segments" help="The collection from 'jointpeaks segment region'."/>
        <expand macro="model">
            <token name="option"><option value="none">None yet: this is for learning</option></token>
            <token name="when"><when value="none"/></token>
        </expand>
        <expand macro="method">
            <expand macro="controls" help="@HELP_SAME@"/>
            <expand macro="window" help="@HELP_SAME@"/>
        </expand>
    </inputs>
    <outputs>
        <data name="features" format="tabular" from_work_dir="features.tsv" label="${tool.name} on ${on_string}"/>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <expand macro="test_samples"/>
            <param name="segments" value="segments.tsv" ftype="tabular"/>
            <expand macro="test_model"/>
            <output name="features" ftype="tabular">
                <assert_contents>
                    <has_text text="#jointpeaks features"/>
                    <has_line_matching expression="chr2\t.*\t28\d{3}\t(29|30)\d{3}\tgroupB_1\t[1-9]\d{3,}.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

It measures each sample's coverage in and around the candidate peaks of a chunk. A model decides from these numbers
which samples have a peak. With a model, only the numbers that it uses are written. Pass the output on unchanged.

@HELP_STEPS@
@HELP_SAMPLES@
    ]]></help>
    <expand macro="citations"/>
</tool>
