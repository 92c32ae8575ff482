<tool id="jointpeaks_predict" name="jointpeaks predict" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>decides which samples have each peak of a chunk</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements"/>
    <command><![CDATA[
jointpeaks predict
    --segments '$segments'
    --features '$features'
    @MODEL@
    #if $model.source == 'fixed'
        --lambda $model.gain
    #end if
    @FDR@
    @CONTROLS@
    @WINDOW@
    --output predictions.tsv
    ]]></command>
    <inputs>
        <param argument="--segments" type="data" format="tabular" label="Segments" help="The collection from 'jointpeaks segment region'."/>
        <param argument="--features" type="data" format="tabular" label="Features" help="The collection from 'jointpeaks compute features'."/>
        <expand macro="model">
            <token name="option"><option value="fixed">None: use a fixed penalty</option></token>
            <token name="when">
                <when value="fixed">
                    <param name="gain" argument="--lambda" type="float" min="0" value="" label="Penalty" help="The gain that a sample's peak must exceed."/>
                </when>
            </token>
        </expand>
        <expand macro="fdr"/>
        <expand macro="method">
            <expand macro="controls" help="@HELP_SAME@"/>
            <expand macro="window" help="@HELP_SAME@"/>
        </expand>
    </inputs>
    <outputs>
        <data name="predictions" format="tabular" from_work_dir="predictions.tsv" label="${tool.name} on ${on_string}"/>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="segments" value="segments.tsv" ftype="tabular"/>
            <param name="features" value="features.tsv" ftype="tabular"/>
            <expand macro="test_model"/>
            <output name="predictions" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="@TEST_PEAK@\t.*\t1\tgroupB_1\t.*"/>
                    <has_line_matching expression="@TEST_PEAK@\t.*\t0\tInput_1\t.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

It applies a model to the candidate peaks of a chunk. Give the output of all chunks to *jointpeaks merge peaks*.

@HELP_STEPS@
    ]]></help>
    <expand macro="citations"/>
</tool>
