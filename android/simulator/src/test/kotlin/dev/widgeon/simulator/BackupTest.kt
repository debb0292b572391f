package dev.widgeon.simulator

import android.app.backup.BackupAgent
import android.app.backup.FullBackup
import android.content.Context
import android.content.ContextWrapper
import android.content.pm.ApplicationInfo
import android.content.res.ApkAssets
import org.junit.Assert.assertEquals
import org.junit.Test
import org.robolectric.RuntimeEnvironment
import org.robolectric.util.ReflectionHelpers
import org.robolectric.util.ReflectionHelpers.ClassParameter
import org.xmlpull.v1.XmlPullParser

private const val ANDROID = "http://schemas.android.com/apk/res/android"

/** Asks the framework's own reader of backup rules about the app. */
internal class BackupTest : PhoneTest() {
    /** The package parser that Robolectric uses is older than this attribute, so it is read from the APK here. */
    private fun withRules(): Context {
        val installed = phone.running().app
        val manifest = ApkAssets.loadFromPath(installed.source.apk.path).openXml("AndroidManifest.xml")
        while (manifest.name != "application") check(manifest.next() != XmlPullParser.END_DOCUMENT)
        val info = ApplicationInfo(installed.info)
        info.dataExtractionRulesRes = manifest.getAttributeResourceValue(ANDROID, "dataExtractionRules", 0)
        return object : ContextWrapper(RuntimeEnvironment.getApplication()) {
            override fun getApplicationInfo() = info

            override fun getPackageName() = installed.id
        }
    }

    /** Whether all of the app's files go to this destination, through a transport with these flags. */
    private fun backsUp(destination: Int, flags: Int): Boolean {
        val scheme =
            ReflectionHelpers.callConstructor(
                FullBackup.BackupScheme::class.java,
                ClassParameter.from(Context::class.java, withRules()),
                ClassParameter.from(Int::class.java, destination),
            )
        return ReflectionHelpers.callInstanceMethod<Boolean>(
            scheme,
            "isFullBackupEnabled",
            ClassParameter.from(Int::class.java, flags),
        ) &&
            scheme.maybeParseAndGetCanonicalIncludePaths().isEmpty() &&
            scheme.maybeParseAndGetCanonicalExcludePaths().isEmpty()
    }

    @Test
    fun `the cloud gets a backup only if it is encrypted, and a new phone always does`() {
        val (cloud, newPhone) = 0 to 1
        assertEquals(
            listOf(false, true, true),
            listOf(
                backsUp(cloud, 0),
                backsUp(cloud, BackupAgent.FLAG_CLIENT_SIDE_ENCRYPTION_ENABLED),
                backsUp(newPhone, BackupAgent.FLAG_DEVICE_TO_DEVICE_TRANSFER),
            ),
        )
    }
}
